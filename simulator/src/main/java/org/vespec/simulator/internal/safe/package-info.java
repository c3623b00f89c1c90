/**
 * The {@code safe-connection} scenario: the safety layer between a train and the trackside, after Liu, Chen and Ning,
 * "Petri Net-based Analysis of the Safety Communication Protocol" (2013).
 */
@NullMarked
package org.vespec.simulator.internal.safe;

import org.jspecify.annotations.NullMarked;
