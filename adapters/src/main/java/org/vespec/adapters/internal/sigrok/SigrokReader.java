package org.vespec.adapters.internal.sigrok;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.line.Probe;
import org.vespec.adapters.internal.line.SampledLines;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Reads a sigrok session. */
public final class SigrokReader implements PacketSource {
    /** A ZIP file is read from its end, so a piped one is first copied to a temporary file. */
    private static final long MAX_PIPED_BYTES = 4L << 30;

    /** A run can be stopped only between batches, so one ends after so many blocks, even of a silent line. */
    private static final int BLOCKS_PER_BATCH = 64;

    private final PacketDelivery delivery;
    private final SessionArchive archive;
    private final SessionMetadata metadata;
    private final @Nullable Path copy;
    private final SampledLines lines;
    private final List<EdgeFinder> finders = new ArrayList<>();
    private final byte[] samples = new byte[64 << 10];
    private int chunk;
    private long sampleBytes;
    private boolean ended;

    private SigrokReader(
            String name, SessionArchive archive, @Nullable Path copy, @Nullable String probe, PacketDelivery delivery)
            throws IOException, MalformedException {
        this.delivery = delivery;
        this.archive = archive;
        this.copy = copy;
        String text = archive.metadata();
        if (text == null) {
            throw new IOException(
                    archive.hasDirectory()
                            ? "this ZIP archive is not a sigrok capture; unpack it, or save a spreadsheet as CSV"
                            : "this is not a sigrok capture, or it is cut short before its metadata");
        }
        this.metadata = SessionMetadata.parse(text);
        delivery.traits.setFormat("sigrok capture");
        lines = new SampledLines(name, metadata.probes(), metadata.sampleRate(), probe, delivery);
        for (Probe wanted : lines.probes()) {
            finders.add(new EdgeFinder(wanted, metadata.unitBytes()));
        }
        archive.rewind();
    }

    /** @param file the file that the input reads, or null if it reads a pipe or unpacks a file */
    public static PacketSource open(
            InputWindow input, @Nullable File file, @Nullable String probe, PacketDelivery delivery)
            throws IOException {
        Path copy = null;
        SessionArchive archive = null;
        try {
            if (file == null) {
                copy = Files.createTempFile("vespec", ".sr");
                file = copy.toFile();
                // For a run that Ctrl-C ends.
                file.deleteOnExit();
                copy(input, copy);
            }
            archive = SessionArchive.open(file);
            return new SigrokReader(input.name, archive, copy, probe, delivery);
        } catch (MalformedException e) {
            release(archive, copy);
            throw new IOException("this sigrok capture cannot be read: " + e.reason(), e);
        } catch (IOException e) {
            release(archive, copy);
            throw e;
        }
    }

    private static void copy(InputWindow input, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            for (; input.require(1); input.position = input.limit) {
                if (input.bytesRead() > MAX_PIPED_BYTES) {
                    throw new IOException("a piped or packed sigrok capture may have 4 GB at most; give the .sr file");
                }
                out.write(input.buffer, input.position, input.remaining());
            }
        }
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        if (ended) {
            return false;
        }
        batch.input = delivery.traits.current();
        try {
            int blocks = 0;
            do {
                ended = !readBlock(batch);
            } while (!ended && batch.count < batch.offsets.length / 2 && ++blocks < BLOCKS_PER_BATCH);
        } catch (IOException e) {
            lines.cut(batch, sampleBytes / metadata.unitBytes());
            throw e;
        }
        if (ended) {
            lines.end(batch, sampleBytes / metadata.unitBytes());
        }
        return true;
    }

    private boolean readBlock(PacketBatch batch) throws IOException {
        int count = readSamples();
        if (count < 0) {
            requireWhole();
            return false;
        }
        for (EdgeFinder finder : finders) {
            finder.scan(samples, count);
        }
        sampleBytes += count;
        lines.advance(batch, sampleBytes / metadata.unitBytes());
        return true;
    }

    private int readSamples() throws IOException {
        int count = chunk == 0 ? -1 : archive.read(samples, 0, samples.length);
        while (count < 0) {
            String name = metadata.captureFile() + "-" + (chunk + 1);
            // Early versions of sigrok wrote one entry with no number.
            if (!(chunk == 0 ? archive.openEntry(name, metadata.captureFile()) : archive.openEntry(name))) {
                return -1;
            }
            chunk++;
            count = archive.read(samples, 0, samples.length);
        }
        return count;
    }

    private void requireWhole() throws IOException {
        if (!archive.hasDirectory()) {
            throw new IOException("this archive is cut short or damaged; the rest is not read");
        }
        if (chunk == 0 || chunk < archive.count(metadata.captureFile() + "-")) {
            throw new IOException("chunk " + (chunk + 1) + " of its samples is missing; the rest is not read");
        }
    }

    @Override
    public double progress() {
        return archive.progress();
    }

    @Override
    public void close() throws IOException {
        release(archive, copy);
    }

    private static void release(@Nullable SessionArchive archive, @Nullable Path copy) throws IOException {
        if (archive != null) {
            archive.close();
        }
        if (copy != null) {
            Files.deleteIfExists(copy);
        }
    }
}
