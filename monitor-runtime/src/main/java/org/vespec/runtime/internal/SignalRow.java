package org.vespec.runtime.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A row of a signal table as the bytes of a packet, for an engine that {@linkplain Engine#readRows reads rows}. A cell
 * is the signal's index in four bytes, a tag, and a value in eight. For a text that value is the number of UTF-8 bytes
 * that follow. One object serves any number of rows.
 */
public final class SignalRow {
    /** The {@link InputInfo#format} of an input whose packets are rows. */
    public static final String FORMAT = "signal table";

    public static final int CELL_BYTES = Integer.BYTES + 1 + Long.BYTES;
    public static final byte INVALID = 0;
    public static final byte WHOLE = 1;
    public static final byte REAL = 2;
    public static final byte TEXT = 3;

    private ByteBuffer cells = ByteBuffer.allocate(64 * CELL_BYTES);

    public void clear() {
        cells.clear();
    }

    /** For a whole number, and for a Boolean as 0 or 1. {@code signal} is an index into {@link Engine#signals()}. */
    public void addWhole(int signal, long value) {
        add(signal, WHOLE, value, 0);
    }

    public void addReal(int signal, double value) {
        add(signal, REAL, Double.doubleToRawLongBits(value), 0);
    }

    public void addText(int signal, String value) {
        byte[] text = value.getBytes(StandardCharsets.UTF_8);
        add(signal, TEXT, text.length, text.length);
        cells.put(text);
    }

    public void addInvalid(int signal) {
        add(signal, INVALID, 0, 0);
    }

    /** The packet is the first {@link #length} of these. */
    public byte[] bytes() {
        return cells.array();
    }

    public int length() {
        return cells.position();
    }

    private void add(int signal, byte tag, long value, int textBytes) {
        int end = cells.position() + CELL_BYTES + textBytes;
        if (end > cells.capacity()) {
            cells = ByteBuffer.wrap(Arrays.copyOf(cells.array(), 2 * end)).position(cells.position());
        }
        cells.putInt(signal).put(tag).putLong(value);
    }
}
