/**
 * The {@code safe-data} scenario: a port under the safety layer SDTv2 of IEC 61375-2-3, with two redundant senders. The
 * layout is that of TCNOpen's public library; the standard's text was not at hand.
 */
@NullMarked
package org.vespec.simulator.internal.sdt;

import org.jspecify.annotations.NullMarked;
