package org.vespec.analysis.internal.campaign;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.analysis.internal.text.TextOutput;

/**
 * Joins the output of runs that go on at once, in the order of their numbers. The run whose turn it is writes straight
 * through; the others fill memory up to a limit, and then wait. Runs must start in order, from 0.
 */
final class OrderedOutput {
    private final TextOutput out;
    private final long maxHeldBytes;
    private final Map<Integer, Part> waiting = new HashMap<>();
    private long heldBytes;
    private int turn;
    private volatile boolean failed;

    OrderedOutput(TextOutput out, long maxHeldBytes) {
        this.out = out;
        this.maxHeldBytes = maxHeldBytes;
    }

    /** The stream must be closed. The heading goes before its first byte, if there is one. */
    synchronized OutputStream part(int number, byte[] heading) {
        Part part = new Part(number, heading);
        waiting.put(number, part);
        return part;
    }

    /** Whether the output has failed. What is written after that is dropped; its next flush throws the cause. */
    boolean hasFailed() {
        return failed;
    }

    private synchronized void add(Part part, byte[] bytes) throws IOException {
        try {
            while (part.number != turn && heldBytes >= maxHeldBytes && !failed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
        if (part.number == turn || failed) {
            emit(bytes);
        } else {
            part.held.writeBytes(bytes);
            heldBytes += bytes.length;
        }
    }

    private synchronized void finish(Part part) {
        part.isFinished = true;
        for (Part head = waiting.get(turn); head != null; head = waiting.get(turn)) {
            heldBytes -= head.held.size();
            emit(head.held.toByteArray());
            head.held.reset();
            if (!head.isFinished) {
                break;
            }
            waiting.remove(turn++);
        }
        notifyAll();
    }

    private synchronized void emit(byte[] bytes) {
        try {
            out.bytes(bytes).flush();
        } catch (OutputException e) {
            failed = true;
            notifyAll();
        }
    }

    private final class Part extends OutputStream {
        final int number;
        final ByteArrayOutputStream held = new ByteArrayOutputStream();
        byte[] heading;
        boolean isFinished;

        Part(int number, byte[] heading) {
            this.number = number;
            this.heading = heading;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (heading.length > 0) {
                add(this, heading);
                heading = new byte[0];
            }
            add(this, Arrays.copyOfRange(bytes, offset, offset + length));
        }

        @Override
        public void close() {
            finish(this);
        }
    }
}
