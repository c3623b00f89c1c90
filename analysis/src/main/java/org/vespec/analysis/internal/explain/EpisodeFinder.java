package org.vespec.analysis.internal.explain;

import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.Moment;

/** Tells whether a violation goes on from the one before it at the same place. It allocates only when asked to. */
final class EpisodeFinder {
    /** A poll and its reply. */
    private static final int NEXT_TELEGRAM = 2;

    /** A gap this many times the one before has had a sample in it that did not fail. */
    private static final double BREAK = 2.5;

    /** So many violations show the pace. Before that, any gap up to the longest period of a port will do. */
    private static final int SETTLED = 4;

    private long count;
    private long firstPacket;
    private long firstTime;
    private long lastPacket;
    private long lastTime;
    private long longestGap;
    private long decidedAt;
    private String failedPart = "";
    private @Nullable Episode followed;

    /** @param isSeparate whether it is known that the rule held in between, or that each violation is a fault of its own */
    void add(long packet, long time, long decided, String failed, boolean isSeparate) {
        boolean isTimed = time != Moment.NO_TIME;
        long gap = isTimed ? time - lastTime : packet - lastPacket;
        boolean keepsPace = count > 1 && gap <= BREAK * longestGap
                || isTimed && gap <= JointFailure.PERIOD_NANOS && count < SETTLED;
        if (count == 0
                || isSeparate
                || !failed.equals(failedPart)
                || packet - lastPacket > NEXT_TELEGRAM && !keepsPace) {
            count = 0;
            firstPacket = packet;
            firstTime = time;
            failedPart = failed;
            followed = null;
        }
        // A rule over several ports sees them at uneven gaps, so the pace is that of the longest.
        longestGap = ++count == 1 ? 0 : Math.max(longestGap, gap);
        lastPacket = packet;
        lastTime = time;
        decidedAt = decided;
        if (followed != null) {
            followed.reach(count, packet, time, decided);
        }
    }

    boolean hasJustBegun() {
        return count == 1;
    }

    /** The episode of the latest violation, which is kept up to date from now on. */
    Episode follow() {
        if (followed == null) {
            followed = new Episode(new Moment(firstPacket, firstTime));
            followed.reach(count, lastPacket, lastTime, decidedAt);
        }
        return followed;
    }
}
