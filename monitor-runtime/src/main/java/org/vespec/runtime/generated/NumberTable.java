package org.vespec.runtime.generated;

import java.util.Arrays;

/** A constant table: a value for each of some whole numbers. */
public final class NumberTable {
    /** Addresses and other small keys, which are the usual ones, are found without a search. */
    private static final int DIRECT_KEYS = 1 << 12;

    private final long[] keys;
    private final long[] values;

    /** A row plus 1, and 0 for none. */
    private final int[] direct;

    /** In turn a key and its value, in decimal and with a space between each two. The keys rise. */
    public NumberTable(String... rows) {
        String[] words = rows.length == 0 ? rows : String.join(" ", rows).split(" ", -1);
        keys = new long[words.length / 2];
        values = new long[keys.length];
        int directKeys = 0;
        for (int row = 0; row < keys.length; row++) {
            keys[row] = Long.parseLong(words[2 * row]);
            String value = words[2 * row + 1];
            values[row] = value.contains(".") || value.endsWith("Infinity")
                    ? Double.doubleToRawLongBits(Double.parseDouble(value))
                    : Long.parseLong(value);
            directKeys = keys[row] >= 0 && keys[row] < DIRECT_KEYS ? (int) keys[row] + 1 : directKeys;
        }
        direct = new int[directKeys];
        for (int key = 0; key < directKeys; key++) {
            direct[key] = Math.max(0, Arrays.binarySearch(keys, key) + 1);
        }
    }

    public boolean isListed(long key) {
        return rowOf(key) >= 0;
    }

    /** The value, as its bits if it was written with a point; 0 if the key is not listed. */
    public long lookUp(long key) {
        int row = rowOf(key);
        return row < 0 ? 0 : values[row];
    }

    private int rowOf(long key) {
        return key >= 0 && key < direct.length ? direct[(int) key] - 1 : Arrays.binarySearch(keys, key);
    }
}
