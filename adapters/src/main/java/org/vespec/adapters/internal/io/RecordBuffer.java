package org.vespec.adapters.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A buffer before a stream. It passes on whole records only, so a killed writer leaves a file that can be read. */
public final class RecordBuffer implements Closeable {
    private static final int USUAL_BYTES = 64 << 10;
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(UTF_8);

    private final OutputStream stream;
    private byte[] buffer = new byte[2 * USUAL_BYTES];
    private int length;
    private long passedOn;

    /** Where in the buffer the bytes start that can be taken back, or -1. Those that have left it are kept apart. */
    private int mark = -1;

    private final ByteArrayOutputStream passedOnSinceMark = new ByteArrayOutputStream();

    public RecordBuffer(OutputStream stream) {
        this.stream = stream;
    }

    public long size() {
        return passedOn + length;
    }

    public RecordBuffer put(char ascii) {
        int at = claim(1);
        buffer[at] = (byte) ascii;
        return this;
    }

    public RecordBuffer put(byte[] bytes, int offset, int count) {
        int at = claim(count);
        System.arraycopy(bytes, offset, buffer, at, count);
        return this;
    }

    public RecordBuffer put(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return put(bytes, 0, bytes.length);
    }

    /** Little-endian. */
    public RecordBuffer putInt(int value) {
        int at = claim(4);
        Words.putInt(buffer, at, value);
        return this;
    }

    public RecordBuffer putHex(byte[] bytes, int offset, int count) {
        int at = claim(2 * count);
        for (int i = 0; i < count; i++) {
            buffer[at + 2 * i] = DIGITS[bytes[offset + i] >> 4 & 15];
            buffer[at + 2 * i + 1] = DIGITS[bytes[offset + i] & 15];
        }
        return this;
    }

    /** As seconds with nine decimals. */
    public RecordBuffer putTime(long nanos) {
        long seconds = nanos / Timestamps.SECOND;
        int digits = 1;
        for (long rest = seconds / 10; rest > 0; rest /= 10) {
            digits++;
        }
        return putDigits(seconds, digits).put('.').putDigits(nanos % Timestamps.SECOND, 9);
    }

    private RecordBuffer putDigits(long value, int digits) {
        int at = claim(digits);
        for (int i = at + digits - 1; i >= at; i--, value /= 10) {
            buffer[i] = DIGITS[(int) (value % 10)];
        }
        return this;
    }

    public void endRecord() throws IOException {
        if (length >= USUAL_BYTES) {
            passOn();
        }
    }

    /** Lets {@link #takeBack} undo what is put from here on. */
    public void mark() {
        mark = length;
        if (passedOnSinceMark.size() > 0) {
            passedOnSinceMark.reset();
        }
    }

    public void dropMark() {
        mark = -1;
    }

    /** Removes and gives all since the mark, which the caller puts again with more; null if that is not possible. */
    public byte @Nullable [] takeBack() throws IOException {
        int gone = passedOnSinceMark.size();
        if (mark < 0 || gone > 0 && !(stream instanceof Rewindable file && file.rewind(gone))) {
            return null;
        }
        passedOnSinceMark.write(buffer, mark, length - mark);
        byte[] taken = passedOnSinceMark.toByteArray();
        passedOnSinceMark.reset();
        passedOn -= gone;
        length = mark;
        return taken;
    }

    public void flush() throws IOException {
        passOn();
        stream.flush();
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            flush();
        }
    }

    private void passOn() throws IOException {
        int count = length;
        if (mark >= 0) {
            passedOnSinceMark.write(buffer, mark, length - mark);
            mark = 0;
        }
        // After a failed write, a second try would put part of these bytes into the file twice.
        length = 0;
        passedOn += count;
        if (count > 0) {
            stream.write(buffer, 0, count);
        }
    }

    private int claim(int count) {
        if (length + count > buffer.length) {
            buffer = Arrays.copyOf(buffer, length + count + USUAL_BYTES);
        }
        length += count;
        return length - count;
    }
}
