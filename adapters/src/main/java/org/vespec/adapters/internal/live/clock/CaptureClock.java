package org.vespec.adapters.internal.live.clock;

/** Takes the steps of the wall clock out of the times that the kernel puts on captured packets. */
public final class CaptureClock {
    /** Slewing moves the monotonic clock too, so any larger change between the two clocks is a step. */
    private static final long SMALLEST_STEP = 1_000_000;

    private final long firstSkew;
    private long skew;
    private long skewBeforeStep;
    private long latest;

    public CaptureClock(long wall, long monotonic) {
        firstSkew = wall - monotonic;
        skew = firstSkew;
        skewBeforeStep = firstSkew;
    }

    /** Takes a reading of the wall clock, made between two of the monotonic one. */
    public void observe(long before, long wall, long after) {
        boolean wasInterrupted = after - before > SMALLEST_STEP / 2;
        if (!wasInterrupted && Math.abs(wall - after - skew) > SMALLEST_STEP) {
            skewBeforeStep = skew;
            skew = wall - after;
        }
    }

    /** The time on a wall clock that never stepped. A packet that waited in the kernel may date from before the step. */
    public long steady(long stamp, long monotonic) {
        long time = stamp - skew + firstSkew;
        long timeIfOlder = stamp - skewBeforeStep + firstSkew;
        if (isPossible(timeIfOlder, monotonic) && !isPossible(time, monotonic)) {
            time = timeIfOlder;
        } else {
            skewBeforeStep = skew;
        }
        latest = time;
        return time;
    }

    public long steadyNow(long monotonic) {
        return monotonic + firstSkew;
    }

    private boolean isPossible(long time, long monotonic) {
        return time >= latest - SMALLEST_STEP && time <= steadyNow(monotonic) + SMALLEST_STEP;
    }
}
