package org.vespec.adapters.internal.live;

import java.util.ArrayList;
import java.util.List;

/** The stretches of time in which the monitor may have missed something. The source writes, the monitor's thread asks. */
final class Doubts {
    /** A rule may look back this far from its origin: two periods of the slowest port. */
    static final long REACH = 2_048_000_000;

    private static final int MOST_STRETCHES = 1024;
    private static final long OPEN = Long.MAX_VALUE;

    private record Stretch(long from, long to) {}

    private final List<Stretch> stretches = new ArrayList<>();

    /** Starts a stretch after the given time. */
    synchronized void open(long after) {
        int last = stretches.size() - 1;
        if (last >= 0 && stretches.get(last).to >= after - REACH) {
            stretches.set(last, new Stretch(stretches.get(last).from, OPEN));
            return;
        }
        if (stretches.size() == MOST_STRETCHES) {
            // Joining the oldest two errs towards doubt.
            Stretch oldest = stretches.remove(0);
            stretches.set(0, new Stretch(oldest.from, stretches.get(0).to));
        }
        stretches.add(new Stretch(after, OPEN));
    }

    /** Ends the open stretch at the first packet after it. */
    synchronized void close(long time) {
        int last = stretches.size() - 1;
        stretches.set(last, new Stretch(stretches.get(last).from, time));
    }

    /** Whether a stretch lies between two times, or within reach before the first. */
    synchronized boolean touch(long from, long to) {
        for (int i = stretches.size() - 1; i >= 0; i--) {
            Stretch stretch = stretches.get(i);
            if (stretch.from < to || stretch.to <= to) {
                return stretch.to >= from - REACH;
            }
        }
        return false;
    }
}
