package org.vespec.adapters.internal.io;

/** Tells a corrupt time and a restarted clock from a pause, by the time that follows. Files and live sources share this. */
public final class ClockJumps {
    /** A time further than this from the one before is believed only once the next has come. */
    public static final long LONGEST_STEP = Timestamps.SECOND;

    /** In the year 2199. From a later time there would be no room to go on. */
    public static final long LATEST_START = 7_250_000_000L * Timestamps.SECOND;

    /** A telegram on both lines may be so many packets with one time. */
    public static final int PACKETS_OF_ONE_TIME = 4;

    public static final String RESTARTS = "restarts of the recorder's clock";

    private ClockJumps() {}

    /** Negative unless time goes on by a usual step. It has no branch, for the readers' inner loops. */
    public static long margin(long previous, long time) {
        return time - previous | previous - time + LONGEST_STEP;
    }

    /** Whether a time leapt ahead, and the next goes on with the old clock. */
    public static boolean isLoneLeap(long previous, long time, long next) {
        return time > previous
                && next < time
                && previous - next <= LONGEST_STEP
                && (time - next > LONGEST_STEP || next - previous < time - next);
    }

    /** Whether a time stepped back, and the next goes on with the new clock. */
    public static boolean isRestart(long previous, long time, long next) {
        return time < previous
                && time - next <= LONGEST_STEP
                && (previous - next > LONGEST_STEP || next - time < previous - next);
    }

    public static String loneLeap(long time) {
        return "the time " + Timestamps.format(time)
                + " leaps ahead, and the next packet goes on with the old clock; this packet takes the time before it";
    }
}
