package org.vespec.viewer.internal.history;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** All blocks, in a private scratch file that is gone when the program ends, however it ends. */
public final class FileStore implements BlockStore {
    private static final int BUFFER_BYTES = 1 << 20;

    private final Path folder;
    private final FileChannel file;
    private final ByteBuffer unwritten = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private long written;

    public FileStore(Path folder) throws IOException {
        this.folder = folder;
        try {
            file = FileChannel.open(
                    Files.createTempFile(folder, "vespec-view", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw explained(e);
        }
    }

    @Override
    public synchronized long append(byte[] bytes, int length) {
        if (length > unwritten.remaining()) {
            flush();
        }
        unwritten.put(bytes, 0, length);
        return written + unwritten.position() - length;
    }

    private void flush() {
        ByteBuffer pending = unwritten.duplicate().flip();
        try {
            while (pending.hasRemaining()) {
                file.write(pending, written + pending.position());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(explained(e));
        }
        written += pending.limit();
        unwritten.clear();
    }

    @Override
    public byte[] read(long address, int length) {
        ByteBuffer block = ByteBuffer.allocate(length);
        synchronized (this) {
            if (address >= written) {
                unwritten.get((int) (address - written), block.array());
                return block.array();
            }
        }
        try {
            while (block.hasRemaining()) {
                if (file.read(block, address + block.position()) < 0) {
                    throw new EOFException("it has been cut short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(explained(e));
        }
        return block.array();
    }

    private IOException explained(IOException cause) {
        return new IOException(
                "cannot use a scratch file in " + folder + " (" + cause.getMessage()
                        + "); set TMPDIR to a folder with room",
                cause);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
