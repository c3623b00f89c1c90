package org.vespec.adapters.internal.live.record;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;

/**
 * Records what a monitor sees. The monitor's thread only copies; a thread of the recorder's own writes. If writing
 * fails, the recording stops and says so, and the calls here go on doing nothing.
 */
public final class Recorder implements Closeable {
    public static final String UNRECORDED = "packets left out of the recording, which failed";

    private static final long FLUSH_MILLIS = 200;
    private static final int MOST_CHUNKS = (64 << 20) / RecordedBatch.BYTES;

    /** How long the monitor waits for a disk that is that far behind. The source buffers for longer. */
    private static final long PATIENCE_SECONDS = 5;

    private final SourceListener listener;
    private final RecordingFiles files;
    private final @Nullable ViolationWindows windows;
    private final ExecutorService syncer = Executors.newSingleThreadExecutor(task -> daemon(task, "vespec-sync"));
    private final Thread thread = daemon(this::run, "vespec-recorder");
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();

    private List<RecordedBatch> waiting = new ArrayList<>();
    private InputInfo input = InputInfo.NONE;
    private long time;
    private long unrecordedClock = PacketBatch.NO_CLOCK;
    private boolean closing;

    /** These belong to the writing thread. */
    private long unflushed;

    private boolean saidShortMemory;

    Recorder(RecordOptions options, SourceListener listener, Function<Recorder, RecordingFiles.Opener> opener)
            throws IOException {
        this.listener = listener;
        files = new RecordingFiles(options, opener.apply(this));
        if (files.earlierFiles() > 0) {
            listener.notice("--record-limit counts the " + files.earlierFiles()
                    + " numbered files of earlier runs too, and deletes the oldest first");
        }
        windows = options.around() > 0 ? new ViolationWindows(files, options.around(), this::sayShortMemory) : null;
        if (windows == null) {
            files.startFile();
        }
        thread.start();
    }

    /** Fails at once if the file cannot be made, or would replace another. */
    public static Recorder open(RecordOptions options, SourceListener listener) throws IOException {
        return new Recorder(
                options, listener, recorder -> file -> new DurableFile(file, recorder.syncer, recorder::fail));
    }

    /** Call this before the packets are checked, so that they are kept even if the monitor fails on them. */
    public synchronized void packets(PacketBatch batch) throws InterruptedIOException {
        input = batch.input;
        if (batch.count == 0) {
            return;
        }
        awaitRoom();
        if (hasFailed()) {
            listener.counted(UNRECORDED, batch.count);
            return;
        }
        // The monitor holds a late packet at the reading before it, and a replay must do the same.
        if (batch.times[0] < unrecordedClock) {
            recordClock();
        }
        unrecordedClock = PacketBatch.NO_CLOCK;
        for (int i = 0; i < batch.count; i++) {
            time = Math.max(time, batch.times[i]);
            PacketBatch kept = openChunk().batch;
            kept.losses.set(kept.count, batch.losses.get(i));
            kept.add(batch.times[i], batch.bytes, batch.offsets[i], batch.lengths[i]);
        }
    }

    /** A reading that the monitor has taken. Only one that decided a verdict is kept, and the last. */
    public synchronized void clock(long reading, boolean decided) {
        time = Math.max(time, reading);
        unrecordedClock = reading;
        if (decided) {
            recordClock();
        }
    }

    public synchronized void violation(long at) {
        if (windows != null && !hasFailed()) {
            RecordedBatch chunk = openChunk();
            chunk.firstViolation = chunk.firstViolation == RecordedBatch.NONE ? at : chunk.firstViolation;
            chunk.lastViolation = at;
        }
    }

    public boolean hasFailed() {
        return failure.get() != null;
    }

    /** Writes the rest, and throws if the recording failed at any time. */
    @Override
    public void close() throws IOException {
        synchronized (this) {
            recordClock();
            closing = true;
            notifyAll();
        }
        try {
            thread.join(TimeUnit.SECONDS.toMillis(hasFailed() ? 1 : 12 * PATIENCE_SECONDS));
            if (thread.isAlive()) {
                fail(new IOException("the disk does not answer"));
            } else {
                syncer.shutdown();
                syncer.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
        if (hasFailed()) {
            throw new IOException("the recording is incomplete: " + failure.get());
        }
    }

    private void recordClock() {
        if (unrecordedClock != PacketBatch.NO_CLOCK && !hasFailed()) {
            openChunk().batch.clock = unrecordedClock;
        }
        unrecordedClock = PacketBatch.NO_CLOCK;
    }

    @SuppressWarnings("ReferenceEquality") // A new object is what marks new traits.
    private RecordedBatch openChunk() {
        RecordedBatch last = waiting.isEmpty() ? null : waiting.get(waiting.size() - 1);
        if (last == null
                || last.batch.isFull()
                || last.batch.clock != PacketBatch.NO_CLOCK
                || last.batch.input != input) {
            last = new RecordedBatch();
            last.batch.input = input;
            waiting.add(last);
        }
        last.time = time;
        return last;
    }

    private void awaitRoom() throws InterruptedIOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (waiting.size() >= MOST_CHUNKS && !hasFailed()) {
            if (System.nanoTime() - deadline > 0) {
                fail(new IOException("the disk is too slow"));
            }
            try {
                notifyAll();
                wait(FLUSH_MILLIS);
            } catch (InterruptedException e) {
                throw interrupted();
            }
        }
    }

    private void run() {
        try {
            for (boolean isLast = false; !isLast && !hasFailed(); ) {
                List<RecordedBatch> chunks;
                synchronized (this) {
                    if (!closing && waiting.size() < MOST_CHUNKS) {
                        TimeUnit.MILLISECONDS.timedWait(this, FLUSH_MILLIS);
                    }
                    isLast = closing;
                    chunks = takeWaiting();
                }
                write(chunks);
            }
            files.endFile();
        } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
            fail(e);
        }
        synchronized (this) {
            listener.counted(UNRECORDED, unflushed + packetsIn(takeWaiting()));
        }
    }

    private List<RecordedBatch> takeWaiting() {
        List<RecordedBatch> taken = waiting;
        waiting = new ArrayList<>();
        notifyAll();
        return taken;
    }

    private void write(List<RecordedBatch> chunks) throws IOException {
        unflushed = packetsIn(chunks);
        for (RecordedBatch chunk : chunks) {
            if (windows != null) {
                windows.add(chunk);
            } else {
                writeWhole(chunk.batch);
            }
            // Chunk by chunk, so that after a failure it is known which packets the file holds.
            files.flush();
            unflushed -= chunk.batch.count;
        }
        // With nothing new, this still writes a header, and gets the last packets to the disk.
        files.flush();
    }

    private void writeWhole(PacketBatch batch) throws IOException {
        files.describe(batch.input);
        for (int i = 0; i < batch.count; i++) {
            files.write(batch, i);
        }
        if (batch.clock != PacketBatch.NO_CLOCK) {
            files.clock(batch.clock);
        }
    }

    private static long packetsIn(List<RecordedBatch> chunks) {
        return chunks.stream().mapToLong(chunk -> chunk.batch.count).sum();
    }

    private void fail(Throwable cause) {
        String message = files.current() + ": " + (cause instanceof IOException ? cause.getMessage() : cause);
        if (failure.compareAndSet(null, message)) {
            listener.notice("error: THE RECORDING HAS STOPPED: " + message + "; monitoring goes on");
        }
    }

    private void sayShortMemory() {
        if (!saidShortMemory) {
            saidShortMemory = true;
            listener.notice("--record-around is longer than memory holds; less is kept from before each violation");
        }
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("the recording was interrupted");
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
