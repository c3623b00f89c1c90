package org.vespec.adapters.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks gzip of any number of members. The JDK's own stream ends in silence at a member that is damaged, or that a
 * pipe has not delivered yet.
 */
public final class GzipStream extends BlockStream {
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final InputWindow packed;
    private final Closeable origin;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private boolean inMember;
    private volatile boolean closed;

    private GzipStream(InputWindow packed, Closeable origin) {
        this.packed = packed;
        this.origin = origin;
    }

    /** @param origin is closed with the stream */
    public static InputStream of(InputWindow packed, Closeable origin) {
        return new GzipStream(packed, origin);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            int count = inflate(target, offset, length);
            if (count > 0) {
                crc.update(target, offset, count);
                return count;
            }
            if (inflater.finished()) {
                endMember();
            } else {
                require(packed.remaining() + 1);
            }
        }
        return 0;
    }

    private synchronized int inflate(byte[] target, int offset, int length) throws IOException {
        if (closed) {
            throw new IOException("the file was closed");
        }
        long before = inflater.getBytesWritten();
        inflater.setInput(packed.buffer, packed.position, packed.remaining());
        try {
            inflater.inflate(target, offset, length);
        } catch (DataFormatException e) {
            // What came out before the fault is delivered first. The next call meets the fault again.
            if (inflater.getBytesWritten() == before) {
                throw new IOException("the gzip data is damaged (" + e.getMessage() + "); the rest is not read", e);
            }
        }
        packed.position = packed.limit - inflater.getRemaining();
        return (int) (inflater.getBytesWritten() - before);
    }

    private boolean startMember() throws IOException {
        // Tape and block devices pad with zeros.
        while (packed.startsWith(0)) {
            packed.position++;
        }
        if (!packed.require(1) && packed.failure() == null) {
            return false;
        }
        require(3);
        if (!packed.startsWith(0x1f, 0x8b, 8)) {
            throw new IOException("the gzip data is damaged, or followed by something else; the rest is not read");
        }
        skip(3);
        int flags = next();
        skip(6);
        if ((flags & HAS_EXTRA) != 0) {
            skip(next() | next() << 8);
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= next() == 0 ? 1 : 0;
        }
        skip((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
        inflater.reset();
        crc.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        require(8);
        if (Words.getInt(packed.buffer, packed.position) != (int) crc.getValue()
                || Words.getInt(packed.buffer, packed.position + 4) != (int) inflater.getBytesWritten()) {
            throw new IOException("the gzip checksum is wrong, so packets of this file may have been misread");
        }
        skip(8);
        inMember = false;
    }

    private int next() throws IOException {
        require(1);
        return packed.buffer[packed.position++] & 0xff;
    }

    private void skip(int count) throws IOException {
        require(count);
        packed.position += count;
    }

    private void require(int count) throws IOException {
        if (!packed.require(count)) {
            throw new IOException(packed.failure() != null ? packed.failure() : "the gzip data is cut short");
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (this) {
            closed = true;
            inflater.end();
        }
        origin.close();
    }
}
