package org.vespec.adapters.internal.sigrok;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;

/** Reads a sigrok session. Unless a probe is named, it takes the first on which there are frames. */
public final class SigrokReader implements PacketSource {
    /** A ZIP file is read from its end, so a piped one is first copied to a temporary file. */
    private static final long MAX_PIPED_BYTES = 4L << 30;

    private static final long SAFE_SAMPLE_RATE = 8_000_000;

    /** Each probe that is tried costs a pass over all samples. */
    private static final int MAX_TRIED_PROBES = 16;

    private final InputInfo info;
    private final SourceListener listener;
    private final Archive archive;
    private final Metadata metadata;
    private final @Nullable Path copy;
    private final Deque<Integer> probesToTry;
    private final boolean choseProbe;
    private final Activity activity;
    private final byte[] samples = new byte[64 << 10];

    private FrameDecoder decoder = new FrameDecoder();
    private @Nullable BitClock clock;
    private int probe;
    private int triedProbes;
    private int chunk;
    private boolean ended;

    /** Where in the next block the probe's byte first occurs, since blocks do not end with samples. */
    private int nextByte;

    private long sample;
    private int level;

    private SigrokReader(
            String name, Archive archive, @Nullable Path copy, @Nullable String probe, SourceListener listener)
            throws IOException, MalformedException {
        this.info = new InputInfo(name, "sigrok capture", true, 0, List.of());
        this.listener = listener;
        this.archive = archive;
        this.copy = copy;
        String text = archive.metadata();
        if (text == null) {
            throw new IOException(
                    archive.hasDirectory()
                            ? "this ZIP archive is not a sigrok capture; unpack it, or save a spreadsheet as CSV"
                            : "this is not a sigrok capture, or it is cut short before its metadata");
        }
        this.metadata = Metadata.parse(text);
        this.probesToTry =
                new ArrayDeque<>(probe == null ? metadata.probes().keySet() : List.of(metadata.bitOf(probe)));
        this.choseProbe = probesToTry.size() > 1;
        this.activity = new Activity(metadata.unitBytes());
        startProbe();
    }

    /** @param file the file that the input reads, or null if it reads a pipe or unpacks gzip */
    public static PacketSource open(
            InputWindow input, @Nullable File file, @Nullable String probe, SourceListener listener)
            throws IOException {
        Path copy = null;
        Archive archive = null;
        try {
            if (file == null) {
                copy = Files.createTempFile("vespec", ".sr");
                file = copy.toFile();
                // For a run that Ctrl-C ends.
                file.deleteOnExit();
                copy(input, copy);
            }
            archive = Archive.open(file);
            return new SigrokReader(input.name, archive, copy, probe, listener);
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
                    throw new IOException("a piped or gzipped sigrok capture may have 4 GB at most; give the .sr file");
                }
                out.write(input.buffer, input.position, input.remaining());
            }
        }
    }

    private void startProbe() throws IOException {
        probe = probesToTry.remove();
        triedProbes++;
        archive.rewind();
        chunk = 0;
        decoder = new FrameDecoder();
        clock = null;
        nextByte = probe / 8;
        sample = 0;
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        if (ended) {
            return false;
        }
        batch.input = info;
        decoder.output = batch;
        int count;
        try {
            count = readSamples();
        } catch (IOException e) {
            endSamples();
            report();
            throw e;
        }
        if (count >= 0) {
            if (choseProbe && triedProbes == 1 && decoder.frames == 0) {
                activity.add(samples, count);
            }
            findEdges(count);
            return true;
        }
        endSamples();
        probesToTry.removeIf(activity::isConstant);
        if (decoder.frames == 0 && !probesToTry.isEmpty() && triedProbes < MAX_TRIED_PROBES) {
            startProbe();
            return true;
        }
        report();
        requireWhole();
        ended = true;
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

    private void findEdges(int count) {
        int mask = 1 << probe % 8;
        int step = metadata.unitBytes();
        int at = nextByte;
        if (clock == null && at < count) {
            level = samples[at] & mask;
            clock = new BitClock(metadata.sampleRate(), level != 0, decoder);
        }
        for (BitClock edges = clock; edges != null && at < count; at += step, sample++) {
            if ((samples[at] & mask) != level) {
                level ^= mask;
                edges.edge(sample);
            }
        }
        nextByte = at - count;
    }

    private void endSamples() {
        if (clock != null) {
            clock.end(sample);
        }
    }

    private void report() {
        if (decoder.burstsWithoutStart > 0) {
            listener.counted("bursts without a start delimiter skipped", decoder.burstsWithoutStart);
        }
        if (decoder.cutFrames > 0) {
            listener.counted("frames cut off by the end of a capture skipped", decoder.cutFrames);
        }
        if (decoder.damagedFrames > 0 && metadata.sampleRate() < SAFE_SAMPLE_RATE) {
            listener.notice(info.name() + ": below 8 MHz the sampling itself damages some frames, so the "
                    + decoder.damagedFrames + " damaged here may have been sound on the bus");
        }
        if (decoder.frames > 0 && choseProbe) {
            listener.notice(info.name() + ": read probe " + metadata.probes().get(probe)
                    + ", the first with MVB frames; --probe chooses another");
        }
    }

    private void requireWhole() throws IOException {
        if (!archive.hasDirectory()) {
            throw new IOException("this archive is cut short or damaged; the rest is not read");
        }
        if (chunk == 0 || chunk < archive.count(metadata.captureFile() + "-")) {
            throw new IOException("chunk " + (chunk + 1) + " of its samples is missing; the rest is not read");
        }
        if (decoder.frames == 0 && !probesToTry.isEmpty()) {
            throw new IOException("there is no MVB frame on the first " + triedProbes
                    + " probes that were tried; name the line's probe with --probe");
        }
        if (decoder.frames == 0) {
            throw new IOException("there is no MVB frame on "
                    + (choseProbe ? "any probe" : "probe " + metadata.probes().get(probe))
                    + "; check the wiring and the sample rate");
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

    private static void release(@Nullable Archive archive, @Nullable Path copy) throws IOException {
        if (archive != null) {
            archive.close();
        }
        if (copy != null) {
            Files.deleteIfExists(copy);
        }
    }
}
