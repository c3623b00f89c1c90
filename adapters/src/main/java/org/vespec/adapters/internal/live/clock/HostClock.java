package org.vespec.adapters.internal.live.clock;

import java.util.function.LongSupplier;

/**
 * The time for which this process has been listening, as a date. It never follows a step of the wall clock, and it
 * stands still while the process does: what arrived meanwhile lies unread, and must not look late or missing.
 * Not thread-safe.
 */
public final class HostClock {
    public static final long FINEST_TICK = 10_000_000;
    private static final long COARSEST_TICK = 50_000_000;

    /** Paused time is made up for at one part in this many, so that times return to the true date. */
    private static final long CATCH_UP = 1000;

    private final LongSupplier monotonic;
    private final long dateOffset;
    private long trueTime;
    private long lag;
    private long tick = COARSEST_TICK;

    public HostClock(LongSupplier monotonic, long date) {
        this.monotonic = monotonic;
        trueTime = date;
        dateOffset = date - monotonic.getAsLong();
    }

    /** {@link #advance} is called at least this often while the process runs; what exceeds two ticks is a pause. */
    public long tick() {
        return tick;
    }

    /** Ticks are what an idle run costs, so they are only as fine as it takes to notice a pause within the latency. */
    public void fitTickTo(long latency) {
        tick = Math.max(FINEST_TICK, Math.min(latency / 10, COARSEST_TICK));
    }

    /** Reads the clock, and returns the length of the pause since the last reading, or 0. */
    public long advance() {
        long step = monotonic.getAsLong() + dateOffset - trueTime;
        trueTime += step;
        long pause = Math.max(0, step - 2 * tick);
        lag = Math.max(0, lag - (step - pause) / CATCH_UP) + pause;
        return pause;
    }

    /** Nanoseconds since 1970, without pauses. */
    public long now() {
        return trueTime - lag;
    }

    /** Nanoseconds since 1970, with pauses. */
    public long trueTime() {
        return trueTime;
    }
}
