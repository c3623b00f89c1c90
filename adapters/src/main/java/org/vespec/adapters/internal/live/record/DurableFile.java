package org.vespec.adapters.internal.live.record;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.vespec.adapters.internal.io.Rewindable;

/**
 * A file that stays whole when the disk fills, and reaches the disk soon, since a train's power is cut without warning.
 * Waiting for the disk is left to another thread, so that it never delays the next write.
 */
final class DurableFile extends OutputStream implements Rewindable {
    private static final long SYNC_NANOS = 1_000_000_000;

    private final FileChannel channel;
    private final boolean isRegular;
    private final Executor syncer;
    private final Consumer<IOException> onLateFailure;
    private final AtomicBoolean isSyncing = new AtomicBoolean();
    private long size;
    private long syncedSize;
    private long syncedAt = System.nanoTime();

    /** Never replaces content: the file must be new, empty, or no regular file, such as a named pipe. */
    DurableFile(Path file, Executor syncer, Consumer<IOException> onLateFailure) throws IOException {
        this.syncer = syncer;
        this.onLateFailure = onLateFailure;
        boolean exists = Files.exists(file);
        isRegular = !exists || Files.isRegularFile(file);
        channel = FileChannel.open(
                file, StandardOpenOption.WRITE, exists ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW);
        if (isRegular && channel.size() > 0) {
            channel.close();
            throw new IOException(file + " exists, and a recording never replaces a file; choose another name, or"
                    + " number the files with --record-size");
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    /** Takes whole records, and writes all of them or none. */
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
                channel.write(rest);
            }
            size += length;
        } catch (IOException e) {
            if (isRegular) {
                channel.truncate(size);
            }
            throw e;
        }
    }

    @Override
    public boolean rewind(int bytes) throws IOException {
        if (isRegular) {
            size -= bytes;
            channel.position(size);
        }
        return isRegular;
    }

    @Override
    public void flush() {
        if (size > syncedSize && System.nanoTime() - syncedAt >= SYNC_NANOS && !isSyncing.getAndSet(true)) {
            syncedSize = size;
            syncedAt = System.nanoTime();
            syncer.execute(() -> sync(false));
        }
    }

    @Override
    public void close() {
        syncer.execute(() -> sync(true));
    }

    private void sync(boolean thenClose) {
        try (FileChannel closing = thenClose ? channel : null) {
            if (isRegular) {
                channel.force(false);
            }
        } catch (IOException e) {
            onLateFailure.accept(e);
        } finally {
            isSyncing.set(false);
        }
    }
}
