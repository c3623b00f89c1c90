package org.vespec.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.Recordings;
import org.vespec.adapters.internal.live.Wire;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.RingSize;

/** All that a reader made of a recording. Taking it checks what readers promise of packets and messages. */
final class Transcript implements SourceListener {
    private final List<String> packets = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    static Transcript of(byte[] content, ReadOptions options) throws IOException {
        return of(new ByteArrayInputStream(content), options, RingSize.RECORDING);
    }

    static Transcript of(Wire wire) {
        Transcript transcript = new Transcript();
        wire.drain(transcript::add, transcript);
        return transcript;
    }

    /** Batches this small keep captures off their fast path. */
    static Transcript inSmallBatches(byte[] content, ReadOptions options) throws IOException {
        return of(new ByteArrayInputStream(content), options, new RingSize(1, 3, 16));
    }

    /** Lines that come so keep text off its fast path. */
    static Transcript byteByByte(byte[] content, ReadOptions options) throws IOException {
        InputStream slow = new ByteArrayInputStream(content) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }
        };
        return of(slow, options, RingSize.LIVE);
    }

    private static Transcript of(InputStream stream, ReadOptions options, RingSize size) throws IOException {
        Transcript transcript = new Transcript();
        try (PacketSource source = Recordings.open("in", stream, options, transcript)) {
            for (PacketBatch batch = size.newBatch(); source.fill(batch); batch.clear()) {
                transcript.add(batch);
            }
        }
        return transcript;
    }

    static byte[] convert(byte[] content, ReadOptions options, Format format, boolean gzip) throws IOException {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (PacketSource source = Recordings.open("in", new ByteArrayInputStream(content), options, new Transcript());
                RecordingWriter writer = RecordingWriter.open(result, format, gzip)) {
            for (PacketBatch batch = RingSize.LIVE.newBatch(); source.fill(batch); batch.clear()) {
                if (batch.count > 0 || batch.clock != PacketBatch.NO_CLOCK) {
                    writer.write(batch);
                }
            }
        }
        return result.toByteArray();
    }

    private void add(PacketBatch batch) {
        for (int i = 0; i < batch.count; i++) {
            Claims.packet(batch.times[i], batch.bytes, batch.offsets[i], batch.lengths[i]);
            Claims.require(batch.input.timed() || batch.times[i] == 0, "a time in an input without times");
            packets.add(batch.times[i] + " " + HexFormat.of().formatHex(batch.packet(i)));
        }
        if (batch.clock != PacketBatch.NO_CLOCK) {
            Claims.require(batch.clock >= 0, "a negative clock reading");
            packets.add("clock " + batch.clock);
        }
    }

    void requireSameAs(Transcript other) {
        Claims.same(packets, other.packets);
        Claims.same(errors, other.errors);
    }

    /** Our own recording of what was read must give the same packets, and no error. */
    void requireKeptIn(byte[] pcapng) throws IOException {
        Transcript copy = of(pcapng, ReadOptions.DEFAULT);
        Claims.same(packets, copy.packets);
        Claims.same(List.of(), copy.errors);
    }

    @Override
    public void unreadable(String place, String cause) {
        Claims.message(cause);
        errors.add(place + ": " + cause);
    }

    @Override
    public void counted(String what, long count) {
        Claims.require(count >= 0, "a negative count");
    }

    @Override
    public void notice(String text) {
        Claims.message(text);
    }
}
