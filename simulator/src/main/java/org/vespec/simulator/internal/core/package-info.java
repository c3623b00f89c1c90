/**
 * The discrete-event core: a clock with an agenda, timers, a channel that loses and delays, and the description of a
 * scenario. All times are nanoseconds. Everything runs on one thread, and the same plan gives the same bytes.
 */
@NullMarked
package org.vespec.simulator.internal.core;

import org.jspecify.annotations.NullMarked;
