package org.vespec.viewer.internal.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.table.SignalExport;
import org.vespec.analysis.internal.table.TableForm;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.viewer.internal.history.KeptPackets;
import org.vespec.viewer.internal.http.Answer;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.Subject;
import org.vespec.viewer.internal.session.TimeAxis;
import org.vespec.viewer.internal.session.WatchedRun;

/** The visible range as a file to save. Both forms stream, and hold no lock. */
final class SavedRange {
    private final Subject.Check check;
    private final KeptPackets kept;
    private final long first;
    private final long last;

    /** Where the range ends, for deadlines to pass there in a replay too. */
    private final long clock;

    SavedRange(Subject.Check check, Query query) {
        WatchedRun run = check.run();
        TimeAxis axis = run.peek(run::axis);
        long to = Math.min(run.peek(run::end), axis.ofSeconds(query.number("to")));
        this.check = check;
        kept = run.peek(() -> run.packets().kept());
        first = kept.firstFrom(axis.ofSeconds(query.number("from"))).number();
        last = kept.firstFrom(Math.min(to, Long.MAX_VALUE - 1) + 1).number() - 1;
        clock = axis.isTimed() ? to : PacketBatch.NO_CLOCK;
    }

    Answer asRecording() {
        if (check.run().isTable()) {
            throw new IllegalArgumentException("a signal table holds no frames; save the range as a table");
        }
        return new Answer("application/octet-stream", "range.pcapng", this::writeRecording);
    }

    private void writeRecording(OutputStream out) throws IOException {
        RecordingWriter writer = RecordingWriter.open(out, Format.PCAPNG, false);
        Packets packets = new Packets(first);
        for (PacketBatch batch = new PacketBatch(4096, 1 << 16); packets.fill(batch); batch.clear()) {
            writer.write(batch);
        }
        writer.close();
    }

    Answer asTable(List<String> signals) {
        // A reply at the start of the range is a sample only with its poll.
        long leadIn = Math.min(FramesAnswer.LEAD_IN, first - kept.firstFrom(0).number());
        SignalExport export =
                new SignalExport(check.monitors(), signals, new PacketRange("packet " + (leadIn + 1), null), 0);
        return new Answer(
                "text/csv; charset=utf-8",
                "signals.csv",
                out -> export.write(new Packets(first - leadIn), out, TableForm.CSV, batch -> {}));
    }

    private final class Packets implements PacketSource {
        private long next;

        Packets(long next) {
            this.next = next;
        }

        @Override
        public boolean fill(PacketBatch batch) throws IOException {
            if (next > last) {
                return false;
            }
            if (kept.read(next, last, batch) != next || batch.count == 0) {
                throw new IOException("the history of the live run has moved past this range");
            }
            if (!batch.input.timed()) {
                Arrays.fill(batch.times, 0);
            }
            next += batch.count;
            batch.clock = next > last ? clock : PacketBatch.NO_CLOCK;
            return true;
        }

        @Override
        public void close() {}
    }
}
