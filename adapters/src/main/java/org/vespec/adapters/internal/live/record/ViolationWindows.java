package org.vespec.adapters.internal.live.record;

import java.io.IOException;
import java.util.ArrayDeque;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Keeps the recent past in memory, and writes only the time around violations. Each stretch gets a file of its own,
 * since the hole between two would break rules in a replay; stretches that touch are one.
 */
final class ViolationWindows {
    /** About 100 s at line rate. */
    private static final int MOST_CHUNKS = (128 << 20) / RecordedBatch.BYTES;

    private final RecordingFiles files;
    private final long around;
    private final Runnable onShortMemory;

    /** What is neither written nor too old; of the first chunk, from {@link #next} on. */
    private final ArrayDeque<RecordedBatch> past = new ArrayDeque<>();

    private int next;
    private long now;
    private long from;
    private long until = RecordedBatch.NONE;
    private boolean hasPackets;

    ViolationWindows(RecordingFiles files, long around, Runnable onShortMemory) {
        this.files = files;
        // Far beyond any run, and safe to add to a time.
        this.around = Math.min(around, Long.MAX_VALUE / 64);
        this.onShortMemory = onShortMemory;
    }

    void add(RecordedBatch chunk) throws IOException {
        if (chunk.batch.count > 0 || chunk.batch.clock != PacketBatch.NO_CLOCK) {
            past.addLast(chunk);
        }
        if (chunk.firstViolation != RecordedBatch.NONE) {
            if (until == RecordedBatch.NONE || chunk.firstViolation - around > until) {
                endWindow();
                from = chunk.firstViolation - around;
            }
            until = chunk.lastViolation + around;
        }
        writeDue();
        // Verdicts on this chunk's packets may still come with the next, so its own time does not count yet.
        if (until != RecordedBatch.NONE && now - around > until) {
            endWindow();
        }
        while (!past.isEmpty() && (past.getFirst().time < now - around || past.size() > MOST_CHUNKS)) {
            if (past.size() > MOST_CHUNKS) {
                onShortMemory.run();
            }
            dropFirst();
        }
        now = chunk.time;
    }

    private void endWindow() throws IOException {
        writeDue();
        files.endFile();
        until = RecordedBatch.NONE;
        hasPackets = false;
    }

    private void writeDue() throws IOException {
        while (until != RecordedBatch.NONE && !past.isEmpty()) {
            PacketBatch batch = past.getFirst().batch;
            files.describe(batch.input);
            for (; next < batch.count; next++) {
                if (batch.times[next] > until) {
                    return;
                }
                if (hasPackets || batch.times[next] >= from && !isCutReply(batch, next)) {
                    hasPackets = true;
                    files.write(batch, next);
                }
            }
            if (batch.clock > until) {
                return;
            }
            if (batch.clock >= Math.max(from, 0)) {
                files.clock(batch.clock);
            }
            dropFirst();
        }
    }

    /** A reply whose poll fell just outside the window would look unasked for. */
    private boolean isCutReply(PacketBatch batch, int index) {
        return batch.times[index] - from < Math.min(around, 1_000_000) && RecordingFiles.isReply(batch, index);
    }

    private void dropFirst() {
        past.removeFirst();
        next = 0;
    }
}
