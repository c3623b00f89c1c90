/** The {@code bus} scenario: a master that works through a poll table, and the devices of a train in service. */
@NullMarked
package org.vespec.simulator.internal.bus;

import org.jspecify.annotations.NullMarked;
