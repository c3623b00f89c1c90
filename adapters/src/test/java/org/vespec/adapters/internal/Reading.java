package org.vespec.adapters.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.RingSize;

/** All that a source gave, as text that tests can compare. */
public final class Reading implements SourceListener {
    /** "NANOS HEX" for a packet, and "clock NANOS" for a clock reading. */
    public final List<String> packets = new ArrayList<>();

    /** The numbers, from 1, of the packets before which something was lost. */
    public final List<Integer> losses = new ArrayList<>();

    public final List<String> errors = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public final Map<String, Long> counts = new LinkedHashMap<>();
    public final List<InputInfo> inputs = new ArrayList<>();

    public static Reading of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static Reading of(byte[] content) {
        return of(content, ReadOptions.DEFAULT);
    }

    public static Reading of(byte[] content, ReadOptions options) {
        return of(new ByteArrayInputStream(content), options, RingSize.RECORDING);
    }

    /** As from a slow pipe into the small batches of a live run. */
    public static Reading inPieces(byte[] content, int pieceBytes) {
        return of(pieces(content, pieceBytes), ReadOptions.DEFAULT, RingSize.LIVE);
    }

    /** With the times as the file has them, however they jump. */
    public static Reading unrepaired(byte[] content, int pieceBytes, RingSize size) {
        Reading reading = new Reading();
        return reading.drain(
                Recordings.openLive("in", pieces(content, pieceBytes), ReadOptions.DEFAULT, reading), size);
    }

    private static InputStream pieces(byte[] content, int pieceBytes) {
        return new ByteArrayInputStream(content) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, pieceBytes));
            }
        };
    }

    public static Reading of(InputStream stream, ReadOptions options, RingSize size) {
        Reading reading = new Reading();
        return reading.drain(Recordings.open("in", stream, options, reading), size);
    }

    public static Reading ofFiles(String... files) throws IOException {
        Reading reading = new Reading();
        return reading.drain(Recordings.open(List.of(files), ReadOptions.DEFAULT, reading), RingSize.RECORDING);
    }

    private Reading drain(PacketSource source, RingSize size) {
        try (source) {
            for (PacketBatch batch = size.newBatch(); source.fill(batch); batch.clear()) {
                add(batch);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void add(PacketBatch batch) {
        if (inputs.isEmpty() || input() != batch.input) {
            inputs.add(batch.input);
        }
        batch.losses.stream().forEach(index -> losses.add(packets.size() + index + 1));
        for (int i = 0; i < batch.count; i++) {
            packets.add(batch.times[i] + " " + HexFormat.of().formatHex(batch.packet(i)));
        }
        if (batch.clock != PacketBatch.NO_CLOCK) {
            packets.add("clock " + batch.clock);
        }
    }

    /** The latest. */
    public InputInfo input() {
        return inputs.get(inputs.size() - 1);
    }

    @Override
    public void unreadable(String place, String cause) {
        errors.add(place + ": " + cause);
    }

    @Override
    public void counted(String what, long count) {
        counts.merge(what, count, Long::sum);
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }
}
