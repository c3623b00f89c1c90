package org.vespec.adapters.internal.live;

/**
 * How a live source is read.
 *
 * @param latency the longest that a packet takes from the bus to us, in nanoseconds; 0 for the source's usual one
 * @param stopAfter how many packets end the run
 * @param duration how many nanoseconds end the run
 * @param hasDeadlines whether a rule has time bounds, so that the monitor needs clock readings
 * @param isMvb whether the spec is about MVB, so that bit 0x02 of a packet that arrives tells of a loss
 */
public record LiveOptions(long latency, long stopAfter, long duration, boolean hasDeadlines, boolean isMvb) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    public static final LiveOptions DEFAULT = new LiveOptions(0, UNLIMITED, UNLIMITED, true, true);
}
