/**
 * The {@code messages} scenario: the MVB message transport, with its connections and sliding window. Its faults break
 * P1 to P4 of Jiang et al., and two are the errors that they found in the standard ("Safety-Assured Model-Driven Design of the Multifunction
 * Vehicle Bus Controller", 2018).
 */
@NullMarked
package org.vespec.simulator.internal.messages;

import org.jspecify.annotations.NullMarked;
