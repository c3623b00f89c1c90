package org.vespec.adapters.internal.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Unpacks gzip, zstd and xz. The libraries for the last two are loaded only for a file that needs them. */
public final class Unpacking {
    /** Enough for the strongest presets of both programs, and for {@code zstd --long}. */
    private static final int WINDOW_BITS = 27;

    private Unpacking() {}

    /**
     * The content of a packed input; null if it is not packed.
     *
     * @param origin is closed with the stream
     */
    public static @Nullable InputStream of(InputWindow packed, Closeable origin) throws IOException {
        if (packed.startsWith(0x1f, 0x8b)) {
            return GzipStream.of(packed, origin);
        }
        // pzstd starts with a frame that is to be skipped.
        if (packed.startsWith(0x28, 0xb5, 0x2f, 0xfd) || packed.startsWith(0x50, 0x2a, 0x4d, 0x18)) {
            return Zstd.open(new Rest(packed, origin));
        }
        return packed.startsWith(0xfd, '7', 'z', 'X', 'Z') ? Xz.open(new Rest(packed, origin)) : null;
    }

    private static final class Zstd {
        static InputStream open(InputStream packed) throws IOException {
            try {
                return new Explained("zstd", new ZstdInputStreamNoFinalizer(packed).setLongMax(WINDOW_BITS));
            } catch (LinkageError e) {
                throw new IOException(
                        "the native library for zstd cannot be loaded from the temporary folder; unpack"
                                + " the file first, or name a folder that allows execution with VESPEC_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                        e);
            }
        }
    }

    private static final class Xz {
        static InputStream open(InputStream packed) throws IOException {
            try {
                return new Explained("xz", new XZInputStream(packed, 1 << WINDOW_BITS - 10));
            } catch (IOException e) {
                throw Explained.damaged("xz", e);
            }
        }
    }

    /** What a window has not yet given out. */
    private static final class Rest extends BlockStream {
        private final InputWindow input;
        private final Closeable origin;

        Rest(InputWindow input, Closeable origin) {
            this.input = input;
            this.origin = origin;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!input.require(1)) {
                if (input.failure() != null) {
                    throw new IOException(input.failure());
                }
                return -1;
            }
            int count = Math.min(length, input.remaining());
            System.arraycopy(input.buffer, input.position, target, offset, count);
            input.position += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            origin.close();
        }
    }

    /** Puts a library's failures into the user's words. */
    private static final class Explained extends BlockStream {
        /** What a failing read has unpacked is lost, so it is asked for little at a time. */
        private static final int STEP_BYTES = 16 << 10;

        private final String packer;
        private final InputStream content;

        Explained(String packer, InputStream content) {
            this.packer = packer;
            this.content = content;
        }

        @Override
        public synchronized int read(byte[] target, int offset, int length) throws IOException {
            try {
                return content.read(target, offset, Math.min(length, STEP_BYTES));
            } catch (IOException e) {
                throw damaged(packer, e);
            }
        }

        static IOException damaged(String packer, IOException cause) {
            String detail = cause instanceof EOFException ? "it is cut short" : cause.getMessage();
            return new IOException(
                    "the " + packer + " data cannot be unpacked (" + detail + "); the rest is not read", cause);
        }

        /** Waits for a read, which must not find the library's memory freed. */
        @Override
        public synchronized void close() throws IOException {
            content.close();
        }
    }
}
