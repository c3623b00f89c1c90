package org.vespec.adapters.internal.text;

import java.io.IOException;
import org.vespec.adapters.internal.io.BlockStream;
import org.vespec.adapters.internal.io.InputWindow;

/** Turns UTF-16 or UTF-32 into UTF-8. Characters beyond 16 bits, which only comments can hold, become U+FFFD. */
public final class WideText extends BlockStream {
    private static final int REPLACEMENT = 0xfffd;

    private final InputWindow wide;
    private final int unitBytes;
    private final boolean bigEndian;

    /** The bytes of the current character that are still to be delivered, the next one lowest. */
    private int pending;

    private WideText(InputWindow wide, int unitBytes, boolean bigEndian) {
        this.wide = wide;
        this.unitBytes = unitBytes;
        this.bigEndian = bigEndian;
    }

    /** The text in an encoding in which digits are single bytes. UTF-16 is known by its mark or by its zeros. */
    public static InputWindow decoded(InputWindow input) {
        if (input.startsWith(0xff, 0xfe)) {
            return narrowed(input, input.startsWith(0xff, 0xfe, 0, 0) ? 4 : 2, false);
        }
        if (input.startsWith(0xfe, 0xff) || input.startsWith(0, 0, 0xfe, 0xff)) {
            return narrowed(input, input.startsWith(0) ? 4 : 2, true);
        }
        if (input.require(2) && (input.buffer[input.position] == 0) != (input.buffer[input.position + 1] == 0)) {
            boolean bigEndian = input.startsWith(0);
            if (input.require(4) && input.buffer[input.position + (bigEndian ? 2 : 3)] == 0) {
                return narrowed(input, 2, bigEndian);
            }
        }
        return input;
    }

    private static InputWindow narrowed(InputWindow wide, int unitBytes, boolean bigEndian) {
        return new InputWindow(wide.name, new WideText(wide, unitBytes, bigEndian));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (pending == 0 && !wide.require(unitBytes)) {
            if (wide.failure() != null) {
                throw new IOException(wide.failure());
            }
            if (wide.remaining() > 0) {
                throw new IOException("the file is cut short in the middle of a character");
            }
            return -1;
        }
        int count = 0;
        while (count < length && (pending != 0 || wide.remaining() >= unitBytes)) {
            if (pending == 0) {
                pending = utf8(nextUnit());
            }
            target[offset + count++] = (byte) pending;
            pending >>>= 8;
        }
        return count;
    }

    private int nextUnit() {
        int unit = 0;
        for (int i = 0; i < unitBytes; i++) {
            unit |= (wide.buffer[wide.position++] & 0xff) << 8 * (bigEndian ? unitBytes - 1 - i : i);
        }
        return unit >>> 16 != 0 || Character.isSurrogate((char) unit) ? REPLACEMENT : unit;
    }

    private static int utf8(int c) {
        if (c < 0x80) {
            return c;
        }
        int last = 0x80 | c & 0x3f;
        return c < 0x800 ? 0xc0 | c >> 6 | last << 8 : 0xe0 | c >> 12 | (0x80 | c >> 6 & 0x3f) << 8 | last << 16;
    }
}
