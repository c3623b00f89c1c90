package org.vespec.adapters.internal.io;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketBatch;

/**
 * A window on a stream, which readers parse in place: the unread bytes are those of {@link #buffer} from {@link
 * #position} up to {@link #limit}. A stream that fails ends there and leaves a {@link #failure}, so that what came
 * before is still read.
 */
public final class InputWindow {
    /** The buffer always has this many bytes after the limit, so that a parser may load whole words near the end. */
    public static final int SLACK = 64;

    private static final int USUAL_BYTES = 128 << 10;

    public final String name;
    public byte[] buffer = new byte[USUAL_BYTES];
    public int position;
    public int limit;

    private final InputStream stream;
    private volatile long bytesRead;
    private boolean ended;
    private @Nullable String failure;

    public InputWindow(String name, InputStream stream) {
        this.name = name;
        this.stream = stream;
    }

    public int remaining() {
        return limit - position;
    }

    /** Where {@link #position} lies in the stream, for a message. */
    public String place() {
        return name + ": offset " + offset();
    }

    public long offset() {
        return bytesRead - remaining();
    }

    /** Any thread may ask. */
    public long bytesRead() {
        return bytesRead;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Why the stream ended early, for the user; null if it did not. */
    public @Nullable String failure() {
        return failure;
    }

    /** Waits for at least one more byte, and takes what has come. The window moves, and grows if it is full. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the reading thread writes.
    public boolean readMore() {
        if (ended) {
            return false;
        }
        moveTo(remaining() + SLACK < buffer.length ? buffer : new byte[2 * buffer.length]);
        int count = -1;
        try {
            count = stream.read(buffer, limit, buffer.length - SLACK - limit);
        } catch (IOException e) {
            failure = e.getMessage() != null ? e.getMessage() : e.toString();
        }
        if (count < 0) {
            ended = true;
            return false;
        }
        limit += count;
        bytesRead += count;
        return true;
    }

    /** Waits until the window holds so many bytes; false if the stream ends first. */
    public boolean require(int count) {
        while (remaining() < count) {
            if (!readMore()) {
                return false;
            }
        }
        return true;
    }

    /** Waits for a further byte only while those before it match. */
    public boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (!require(i + 1) || (buffer[position + i] & 0xff) != signature[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the batch's array is large enough to become the window. Those of a live source are not. */
    public boolean canTradeWith(PacketBatch batch) {
        return batch.bytes.length >= USUAL_BYTES / 4;
    }

    /** Gives the buffer to a batch whose packets lie in it, and goes on in the batch's array. That saves a copy. */
    public void tradeWith(PacketBatch batch) {
        byte[] filled = buffer;
        moveTo(remaining() + SLACK < batch.bytes.length ? batch.bytes : new byte[filled.length]);
        batch.bytes = filled;
    }

    private void moveTo(byte[] target) {
        if (target != buffer || position > 0) {
            System.arraycopy(buffer, position, target, 0, remaining());
            buffer = target;
            limit -= position;
            position = 0;
        }
    }
}
