package org.vespec.analysis;

import org.vespec.analysis.internal.result.Moment;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;

/** Notes what one recording covers and what is wrong with it, and passes on all that its reader says. */
final class ExtentWatch implements SourceListener {
    private final String name;
    private final SourceListener listener;
    private long packets;
    private long start = Moment.NO_TIME;
    private long end = Moment.NO_TIME;
    private String problem = "";

    ExtentWatch(String name, SourceListener listener) {
        this.name = name;
        this.listener = listener;
    }

    void add(PacketBatch batch) {
        if (batch.input.timed()) {
            start = packets == 0 && batch.count > 0 ? batch.times[0] : start;
            long latest = Math.max(end, batch.clock);
            for (int i = 0; i < batch.count; i++) {
                latest = Math.max(latest, batch.times[i]);
            }
            end = latest;
        }
        packets += batch.count;
    }

    RecordedTraffic.Extent extent() {
        return new RecordedTraffic.Extent(name, packets, RunResult.optional(start), RunResult.optional(end), problem);
    }

    @Override
    public void unreadable(String place, String cause) {
        problem = problem.isEmpty() ? place + ": " + cause : problem;
        listener.unreadable(place, cause);
    }

    @Override
    public void counted(String what, long count) {
        listener.counted(what, count);
    }

    @Override
    public void notice(String text) {
        listener.notice(text);
    }
}
