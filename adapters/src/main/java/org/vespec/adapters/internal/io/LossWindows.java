package org.vespec.adapters.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;

/** The stretches of time in which the monitor may have missed something. Any thread may write or ask. */
public final class LossWindows {
    /** A rule may look back this far from its origin: two periods of the slowest port. */
    public static final long REACH = 2_048_000_000;

    private static final int MOST_WINDOWS = 16_384;
    private static final long OPEN = Long.MAX_VALUE;

    private record Window(long from, long to) {}

    private final List<Window> windows = new ArrayList<>();

    // Where the batches have got to.
    private long latest = -1;
    private boolean isOpen;

    /** Takes the losses of the next batch. Call it before the monitor sees that batch. */
    public synchronized void add(PacketBatch batch) {
        if (isOpen && batch.count > 0) {
            isOpen = false;
            close(batch.times[0]);
        }
        for (int i = batch.losses.nextSetBit(0); i >= 0 && i <= batch.count; i = batch.losses.nextSetBit(i + 1)) {
            open(i == 0 ? latest : batch.times[i - 1]);
            isOpen = i == batch.count;
            if (!isOpen) {
                close(batch.times[i]);
            }
        }
        latest = batch.count == 0 ? latest : batch.times[batch.count - 1];
    }

    /** Starts a window after the given time. */
    public synchronized void open(long after) {
        int last = windows.size() - 1;
        if (last >= 0 && windows.get(last).to >= after - REACH) {
            windows.set(last, new Window(windows.get(last).from, OPEN));
            return;
        }
        if (windows.size() == MOST_WINDOWS) {
            // Joining the oldest two errs towards doubt.
            Window oldest = windows.remove(0);
            windows.set(0, new Window(oldest.from, windows.get(0).to));
        }
        windows.add(new Window(after, OPEN));
    }

    /** Ends the open window at the first packet after it. */
    public synchronized void close(long time) {
        int last = windows.size() - 1;
        windows.set(last, new Window(windows.get(last).from, time));
    }

    /** Whether frames may have been missed, or times may be wrong, where this verdict rests on them. */
    public boolean isNear(Verdict verdict) {
        return touch(verdict.origin() > 0 ? verdict.originTime() : verdict.time(), verdict.time());
    }

    /** Whether a window lies between two times, or within reach before the first. */
    public synchronized boolean touch(long from, long to) {
        for (int i = windows.size() - 1; i >= 0; i--) {
            Window window = windows.get(i);
            if (window.from < to || window.to <= to) {
                return window.to >= from - REACH;
            }
        }
        return false;
    }
}
