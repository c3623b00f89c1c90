package org.vespec.adapters.internal.live;

import java.util.function.LongSupplier;

/**
 * The time for which this process has been listening, as a date. It never follows a step of the wall clock, and it
 * stands still while the process does: what arrived meanwhile lies unread, and must not look late or missing.
 * Not thread-safe.
 */
final class HostClock {
    /** {@link #advance} is called at least this often while the process runs. */
    static final long TICK = 10_000_000;

    /** A longer time between two calls is a pause. */
    static final long LONGEST_STEP = 2 * TICK;

    /** Paused time is made up for at one part in this many, so that times return to the true date. */
    private static final long CATCH_UP = 1000;

    private final LongSupplier monotonic;
    private final long dateOffset;
    private long trueTime;
    private long lag;

    HostClock(LongSupplier monotonic, long date) {
        this.monotonic = monotonic;
        trueTime = date;
        dateOffset = date - monotonic.getAsLong();
    }

    /** Reads the clock, and returns the length of the pause since the last reading, or 0. */
    long advance() {
        long step = monotonic.getAsLong() + dateOffset - trueTime;
        trueTime += step;
        long pause = Math.max(0, step - LONGEST_STEP);
        lag = Math.max(0, lag - (step - pause) / CATCH_UP) + pause;
        return pause;
    }

    /** Nanoseconds since 1970, without pauses. */
    long now() {
        return trueTime - lag;
    }

    /** Nanoseconds since 1970, with pauses. */
    long trueTime() {
        return trueTime;
    }
}
