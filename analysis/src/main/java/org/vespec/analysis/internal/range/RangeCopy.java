package org.vespec.analysis.internal.range;

import java.io.IOException;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.internal.PacketBatch;

/** Copies a stretch of a stream, batch by batch, and remembers what it saw and what it kept. */
public final class RangeCopy {
    private final PacketRange stretch;
    private final Span read = new Span();
    private final Span written = new Span();
    private boolean timed = true;
    private boolean hasWrittenClock;

    public RangeCopy(PacketRange stretch) {
        this.stretch = stretch;
    }

    public void add(PacketBatch batch, RecordingWriter writer) throws IOException {
        if (batch.count > 0) {
            stretch.requireFitFor(batch.input);
            timed = batch.input.timed();
            if (read.packets == 0) {
                stretch.startAt(batch.times[0]);
            }
        }
        int kept = 0;
        for (int i = 0; i < batch.count; i++) {
            long number = read.packets + 1;
            read.add(number, batch.times[i]);
            if (stretch.holdsPacket(number, batch.times[i])) {
                if (kept++ == 0) {
                    writer.describe(batch.input);
                }
                writer.write(batch, i);
                written.add(number, batch.times[i]);
            }
        }
        if (batch.clock != PacketBatch.NO_CLOCK && stretch.holdsClock(read.packets, batch.clock)) {
            writer.describe(batch.input);
            writer.clock(batch.clock);
            hasWrittenClock = true;
        }
    }

    /** A recording of a silent bus has this, and no packet. */
    public boolean hasWrittenClock() {
        return hasWrittenClock;
    }

    public long packetsRead() {
        return read.packets;
    }

    public long packetsWritten() {
        return written.packets;
    }

    public String describeRead() {
        return Counts.of(read.packets, "packet") + times(read);
    }

    public String describeWritten() {
        String numbers = written.packets == read.packets
                ? ""
                : " (" + Counts.grouped(written.first) + " to " + Counts.grouped(written.last) + " of "
                        + Counts.grouped(read.packets) + ")";
        return Counts.of(written.packets, "packet") + numbers + times(written);
    }

    private String times(Span span) {
        return timed && span.packets > 0
                ? " from " + TimeText.moment(span.earliest) + " until " + TimeText.moment(span.latest)
                : "";
    }

    private static final class Span {
        long packets;
        long first;
        long last;
        long earliest = Long.MAX_VALUE;
        long latest;

        void add(long number, long time) {
            if (packets++ == 0) {
                first = number;
            }
            last = number;
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
        }
    }
}
