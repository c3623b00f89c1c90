package org.vespec.adapters.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timeline;
import org.vespec.adapters.internal.io.Unpacking;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.adapters.internal.line.VcdReader;
import org.vespec.adapters.internal.pcap.PcapReader;
import org.vespec.adapters.internal.pcap.PcapngReader;
import org.vespec.adapters.internal.sigrok.SigrokReader;
import org.vespec.adapters.internal.text.TextReader;
import org.vespec.adapters.internal.text.WideText;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;

/** One file or stream: it is unpacked, given to the reader of its format, and closed at its end or first fatal fault. */
final class RecordingReader implements PacketSource {
    private static final int MAX_PACKED_LAYERS = 2;

    private final String name;
    private final ReadOptions options;
    private final SourceListener listener;
    private final PacketDelivery delivery;
    private final @Nullable File file;
    private final long size;

    private @Nullable InputStream stream;
    private @Nullable InputWindow content;
    private boolean hasPackets;

    /** The bytes as they are stored, before any unpacking. */
    private volatile @Nullable InputWindow stored;

    private volatile @Nullable PacketSource reader;
    private volatile boolean ended;

    RecordingReader(String name, File file, ReadOptions options, SourceListener listener, Timeline timeline) {
        this.name = name;
        this.options = options;
        this.listener = listener;
        this.delivery = new PacketDelivery(name, listener, timeline);
        this.file = file;
        this.size = file.isFile() ? file.length() : -1;
    }

    RecordingReader(String name, InputStream stream, ReadOptions options, SourceListener listener, Timeline timeline) {
        this.name = name;
        this.options = options;
        this.listener = listener;
        this.delivery = new PacketDelivery(name, listener, timeline);
        this.file = null;
        this.size = -1;
        this.stream = stream;
    }

    /** In bytes; negative for a pipe. */
    long size() {
        return size;
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        if (ended) {
            return false;
        }
        try {
            PacketSource source = reader;
            if (source == null) {
                source = openReader();
                reader = source;
            }
            if (source.fill(batch)) {
                hasPackets |= batch.count > 0;
                delivery.endBatch(batch);
                return true;
            }
            delivery.endFile(batch);
            if (!reportStreamFailure() && !hasPackets && batch.count == 0) {
                listener.notice(name + " holds no packets");
            }
        } catch (UnreadableException e) {
            reportStreamFailure();
            listener.unreadable(e.place(), e.reason());
            endEarly(batch);
        } catch (IOException e) {
            listener.unreadable(name, String.valueOf(e.getMessage()));
            endEarly(batch);
        }
        delivery.endBatch(batch);
        close();
        return batch.count > 0 || hasPackets && !batch.losses.isEmpty();
    }

    private void endEarly(PacketBatch batch) {
        delivery.lostRest();
        delivery.endFile(batch);
    }

    private boolean reportStreamFailure() {
        String failure = content == null ? null : content.failure();
        if (failure != null) {
            listener.unreadable(name, failure);
        }
        return failure != null;
    }

    private PacketSource openReader() throws IOException {
        if (stream == null) {
            stream = new FileInputStream(file);
        }
        InputWindow input = new InputWindow(name, stream);
        stored = input;
        int layers = 0;
        for (InputStream unpacked;
                layers < MAX_PACKED_LAYERS && (unpacked = Unpacking.of(input, stream)) != null;
                layers++) {
            stream = unpacked;
            input = new InputWindow(name, stream);
        }
        content = input;
        Format format = options.format() != null ? options.format() : Signatures.binaryFormat(input);
        if (format == Format.PCAP) {
            return PcapReader.open(input, options.udpPort(), delivery);
        }
        if (format == Format.PCAPNG) {
            return PcapngReader.open(input, options.udpPort(), delivery);
        }
        if (format == Format.SIGROK) {
            return SigrokReader.open(input, size >= 0 && layers == 0 ? file : null, options.probe(), delivery);
        }
        content = WideText.decoded(input);
        if (format == Format.VCD || format == null && Signatures.isVcd(content)) {
            return VcdReader.open(content, options.probe(), delivery);
        }
        if (format == null) {
            Signatures.requireText(content);
        }
        TextReader.Kind kind =
                format == null ? TextReader.Kind.ANY : format == Format.CSV ? TextReader.Kind.CSV : TextReader.Kind.LOG;
        return new TextReader(content, kind, options.probe(), delivery);
    }

    @Override
    public double progress() {
        if (size < 0) {
            return Double.NaN;
        }
        PacketSource source = reader;
        InputWindow input = stored;
        if (ended || source == null || input == null) {
            return ended ? 1 : 0;
        }
        double known = source.progress();
        return Double.isNaN(known) ? Math.min(1, input.bytesRead() / (size + 1.0)) : known;
    }

    @Override
    public void close() throws IOException {
        ended = true;
        PacketSource source = reader;
        InputStream open = stream;
        // Thousands of files may follow, so the buffers go too.
        reader = null;
        stored = null;
        content = null;
        stream = null;
        try (open) {
            if (source != null) {
                source.close();
            }
        }
    }
}
