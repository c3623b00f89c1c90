package org.vespec.adapters.internal.text;

import java.util.Arrays;
import org.vespec.adapters.internal.io.Words;

/** Decodes hex for as long as there is any, and gives the number of bytes. It reads up to a word beyond the run. */
final class HexRuns {
    /** The byte for each two characters, or the sign bit alone if they are not two digits. */
    private static final int[] PAIRS = pairTable();

    private HexRuns() {}

    /** May write up to four bytes beyond those that it counts. */
    static int decode(byte[] text, int from, byte[] bytes, int target) {
        for (int length = 0; ; length += 4) {
            long word = Words.getLong(text, from + 2 * length);
            long four = PAIRS[(int) word & 0xffff]
                    | (long) PAIRS[(int) word >>> 16] << 8
                    | (long) PAIRS[(int) (word >>> 32) & 0xffff] << 16
                    | (long) PAIRS[(int) (word >>> 48) & 0xffff] << 24;
            Words.putInt(bytes, target + length, (int) four);
            if (four < 0) {
                // The first pair that is not hex has spread its sign from bit 31, 39, 47 or 55 upwards.
                return length + (Integer.numberOfTrailingZeros((int) (four >> 32)) + 1 >> 3);
            }
        }
    }

    /** For bytes with one space between them. */
    static int decodeSpaced(byte[] text, int from, byte[] bytes, int target) {
        for (int length = 0; ; ) {
            int word = Words.getInt(text, from + 3 * length);
            int value = PAIRS[word & 0xffff];
            if (value < 0) {
                return length;
            }
            bytes[target + length++] = (byte) value;
            if ((byte) (word >> 16) != ' ') {
                return length;
            }
        }
    }

    private static int[] pairTable() {
        int[] table = new int[1 << 16];
        // Copying is quick before the JIT compiler has run; a loop over the whole table is not.
        Arrays.fill(table, 0, 256, Integer.MIN_VALUE);
        for (int filled = 256; filled < table.length; filled *= 2) {
            System.arraycopy(table, 0, table, filled, filled);
        }
        char[] digits = "0123456789abcdefABCDEF".toCharArray();
        for (char high : digits) {
            for (char low : digits) {
                table[high | low << 8] = Hex.digit(high) << 4 | Hex.digit(low);
            }
        }
        return table;
    }
}
