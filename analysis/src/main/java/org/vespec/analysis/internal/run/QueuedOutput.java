package org.vespec.analysis.internal.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.SourceListener;

/**
 * Lines on their way to a reader that may stall, such as a terminal on hold or a pipe to a busy logger. A thread of its
 * own writes them, so a live monitor never waits. Past a limit, whole lines are left out and counted.
 */
public final class QueuedOutput extends OutputStream {
    static final int MOST_BYTES = 16 << 20;

    private final String name;
    private final OutputStream target;
    private final SourceListener log;
    private final Runnable onFailure;
    private final Thread writer = new Thread(this::writeAll, "vespec-output");
    private ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private long limit = MOST_BYTES;
    private boolean isMidLine;
    private boolean isDropping;
    private long dropped;
    private boolean isFinished;
    private @Nullable IOException failure;

    /** The name is for messages. What is to happen on a failure runs on the writing thread. */
    public QueuedOutput(String name, OutputStream target, SourceListener log, Runnable onFailure) {
        this.name = name;
        this.target = target;
        this.log = log;
        this.onFailure = onFailure;
        writer.setDaemon(true);
        writer.start();
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        int end = offset + length;
        if (!isDropping && length > 0 && waiting.size() + length <= limit) {
            waiting.write(bytes, offset, length);
            isMidLine = bytes[end - 1] != '\n';
        } else {
            for (int from = offset; from < end; ) {
                from = writeOrDropLine(bytes, from, end);
            }
        }
        notifyAll();
    }

    /** Returns where the next line starts. */
    private int writeOrDropLine(byte[] bytes, int from, int end) {
        if (!isMidLine) {
            isDropping = waiting.size() >= limit;
            if (isDropping) {
                if (dropped++ == 0) {
                    log.notice(
                            "error: " + name + " is not being read, so lines are left out of it; monitoring goes on");
                }
                log.counted("lines left out of " + name + ", which was not read in time", 1);
            }
        }
        int next = from;
        do {
            isMidLine = bytes[next++] != '\n';
        } while (isMidLine && next < end);
        if (!isDropping) {
            waiting.write(bytes, from, next - from);
        }
        return next;
    }

    /** From now on no line is left out, so that the summary gets through. */
    public synchronized void keepAll() {
        limit = Long.MAX_VALUE;
    }

    /** Waits until all is written, and throws if any of it was not. The target stays open. */
    public void finish() throws IOException {
        synchronized (this) {
            isFinished = true;
            notifyAll();
        }
        try {
            writer.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("writing to " + name + " was interrupted");
        }
        if (failure != null) {
            throw failure;
        }
        if (dropped > 0) {
            throw new IOException(Counts.of(dropped, "line") + " had to be left out, as it was not read in time");
        }
    }

    private void writeAll() {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        try {
            for (lines = swap(lines); lines.size() > 0; lines = swap(lines)) {
                lines.writeTo(target);
                target.flush();
                lines.reset();
            }
        } catch (IOException | InterruptedException e) {
            synchronized (this) {
                failure = e instanceof IOException cause ? cause : new InterruptedIOException();
            }
            onFailure.run();
        }
    }

    /** Waits for lines, and gives none only at the end. */
    private synchronized ByteArrayOutputStream swap(ByteArrayOutputStream empty) throws InterruptedException {
        while (waiting.size() == 0 && !isFinished) {
            wait();
        }
        ByteArrayOutputStream full = waiting;
        waiting = empty;
        return full;
    }
}
