package org.vespec.adapters.internal;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.FormatWriter;
import org.vespec.adapters.internal.io.RecordBuffer;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.pcap.PcapWriter;
import org.vespec.adapters.internal.pcap.PcapngWriter;
import org.vespec.adapters.internal.text.LogWriter;
import org.vespec.adapters.internal.text.TelegramWriter;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSink;

/**
 * Writes a recording. Packet logs and pcapng keep everything: packets, clock readings and the traits of the source.
 * The other formats say in {@link #losses} what they left out. One thread uses a writer at a time.
 */
public final class RecordingWriter implements PacketSink, Flushable, Closeable {
    private final RecordBuffer output;
    private final FormatWriter writer;
    private InputInfo source = InputInfo.NONE;
    private boolean started;
    private boolean closed;

    private RecordingWriter(RecordBuffer output, FormatWriter writer) {
        this.output = output;
        this.writer = writer;
    }

    /** Creates or replaces a file, in the format that its name stands for. */
    public static RecordingWriter create(Path file) throws IOException {
        return create(file, null);
    }

    /**
     * Creates or replaces a file; with gzip if its name ends in {@code .gz}.
     *
     * @param format null for the one that the name stands for
     */
    public static RecordingWriter create(Path file, @Nullable Format format) throws IOException {
        String name = file.toString();
        Format chosen = formatFor(name, format);
        return open(new FileOutputStream(file.toFile()), chosen, Format.isGzipName(name));
    }

    /** The format in which a file would be written, or an exception with a message for the user. */
    public static Format formatFor(String name, @Nullable Format wanted) throws IOException {
        Format format = wanted != null ? wanted : Format.ofFileName(name);
        if (format == null || format.holdsLineSamples()) {
            throw new IOException(name + ": "
                    + (format == null ? "the name does not tell the format" : "line samples can only be read")
                    + "; end it in .pcapng, .pcap, .log or .csv, with .gz after that to compress it");
        }
        return format;
    }

    /** Writes to a stream, which needs no buffer of its own and is closed with the writer. */
    public static RecordingWriter open(OutputStream stream, Format format, boolean gzip) throws IOException {
        RecordBuffer output = new RecordBuffer(gzip ? new GZIPOutputStream(stream, 1 << 16, true) : stream);
        return new RecordingWriter(
                output,
                switch (format) {
                    case LOG -> new LogWriter(output);
                    case CSV -> new TelegramWriter(output);
                    case PCAP -> new PcapWriter(output);
                    case PCAPNG -> new PcapngWriter(output);
                    case SIGROK, VCD -> throw new IllegalArgumentException("line samples can only be read");
                });
    }

    /** Notes the traits of the source of the packets that follow. Without it they count as exactly timed. */
    public void describe(InputInfo input) throws IOException {
        if (started && input.timed() != source.timed()) {
            throw new IOException(input.name() + ": one recording cannot hold packets both with and without times");
        }
        boolean differs = !SourceTraits.notes(input).equals(SourceTraits.notes(source));
        source = input;
        if (started && differs) {
            writer.describe(input);
        }
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        start();
        writer.write(time, bytes, offset, length);
    }

    /** Writes one packet of a batch, with the loss before it. */
    public void write(PacketBatch batch, int index) throws IOException {
        start();
        if (batch.losses.get(index)
                && !Mvb.isShapedLikeFrame(batch.bytes, batch.offsets[index], batch.lengths[index])) {
            writer.lost();
        }
        writer.write(batch.times[index], batch.bytes, batch.offsets[index], batch.lengths[index]);
    }

    /** Writes a batch with the traits of its input and its clock reading. */
    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next input.
    public void write(PacketBatch batch) throws IOException {
        if (batch.input != source) {
            describe(batch.input);
        }
        for (int i = 0; i < batch.count; i++) {
            write(batch, i);
        }
        if (batch.clock != PacketBatch.NO_CLOCK) {
            clock(batch.clock);
        }
    }

    /** Notes that no further packet had come by this time. The time at which a recording stops is its last reading. */
    public void clock(long time) throws IOException {
        start();
        if (source.timed()) {
            writer.clock(time);
        }
    }

    /** The bytes written so far, before compression, flushed or not. */
    public long size() {
        return output.size();
    }

    /** What the format could not hold so far, each a phrase for the user such as "the times of 53 replies". */
    public List<String> losses() {
        return writer.losses();
    }

    /** Hands all to the stream, which then holds a readable file. Only telegram CSV holds back an unanswered poll. */
    @Override
    public void flush() throws IOException {
        start();
        output.flush();
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (output) {
                start();
                writer.finish();
            }
        }
    }

    private void start() throws IOException {
        if (!started) {
            started = true;
            writer.begin();
            writer.describe(source);
        }
    }
}
