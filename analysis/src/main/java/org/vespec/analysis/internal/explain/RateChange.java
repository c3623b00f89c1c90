package org.vespec.analysis.internal.explain;

import java.util.Arrays;
import org.vespec.analysis.internal.result.Moment;

/**
 * Finds where violations began to come faster. A recorder that loses frames gives stray violations all along, so the
 * first one does not date a device's death.
 *
 * <p>The likeliest step in the rate is a corner of the lower convex hull of the running count, so only those corners
 * are kept. There are few, and each violation adds and removes at most one on average.
 */
final class RateChange {
    /** Chance alone reaches this in about one of ten thousand groups. */
    static final double LEAST_EVIDENCE = 12;

    private static final double LEAST_FACTOR = 2;
    private static final int MOST_CORNERS = 32;

    // A corner is a violation's packet, the count before it, and its time.
    private static final int PACKET = 0;
    private static final int BEFORE = 1;
    private static final int TIME = 2;
    private static final int CORNER = 3;

    private long[] corners = new long[2 * CORNER];
    private int end;

    /** Packets do not fall. */
    void add(long packet, long before, long time) {
        while (end >= 2 * CORNER && !isCorner(end - CORNER, packet, before)) {
            end -= CORNER;
        }
        if (end == corners.length) {
            makeRoom();
        }
        corners[end + PACKET] = packet;
        corners[end + BEFORE] = before;
        corners[end + TIME] = time;
        end += CORNER;
    }

    private boolean isCorner(int at, long packet, long before) {
        double riseTo = (double) (corners[at + BEFORE] - corners[at - CORNER + BEFORE]);
        double runTo = (double) (corners[at + PACKET] - corners[at - CORNER + PACKET]);
        return riseTo * (double) (packet - corners[at + PACKET]) < (double) (before - corners[at + BEFORE]) * runTo;
    }

    private void makeRoom() {
        if (end < MOST_CORNERS * CORNER) {
            corners = Arrays.copyOf(corners, 2 * end);
        } else {
            // The rate has been creeping up, so no one corner matters much.
            System.arraycopy(corners, end / 2 + CORNER, corners, end / 2, end / 2 - CORNER);
            end -= CORNER;
        }
    }

    /** For so many violations in a run of so many packets. */
    Onset onset(Moment first, long count, long packets) {
        Onset best = new Onset(first, 0, 0);
        for (int at = 0; at < end; at += CORNER) {
            long packet = corners[at + PACKET];
            long before = corners[at + BEFORE];
            long packetsAfter = packets - packet + 1;
            double evidence = fit(before, packet - 1) + fit(count - before, packetsAfter) - fit(count, packets);
            boolean isFaster = (double) (count - before) * (double) packet >= LEAST_FACTOR * before * packetsAfter;
            if (isFaster && evidence >= LEAST_EVIDENCE && evidence > best.evidence()) {
                best = new Onset(new Moment(packet, corners[at + TIME]), evidence, before);
            }
        }
        return best;
    }

    /** The log-likelihood of a steady rate, but for terms that cancel. */
    private static double fit(long count, long packets) {
        return count == 0 ? 0 : count * Math.log((double) count / Math.max(1, packets));
    }
}
