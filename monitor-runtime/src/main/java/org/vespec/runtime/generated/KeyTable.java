package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the values of a {@code per} variable 0, 1, 2, ... in the order in which they first appear. */
final class KeyTable {
    /** Addresses and other small values, which are the usual keys, are looked up without hashing. */
    private static final int DIRECT_VALUES = 1 << 16;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Both hold a key plus 1, and 0 for none. */
    private int[] direct = new int[0];

    private int[] hashed = new int[16];

    /** Differs from run to run, so that no recording can be made of values that collide. */
    private final long multiplier = (GOLDEN_RATIO ^ System.nanoTime() << 8) | 1;

    private long[] numbers = new long[8];
    private final Map<String, Integer> keysOfTexts = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private int size;

    /** The quickest way for a small number that has been seen; else -1. */
    int knownKeyOf(int value) {
        return value >= 0 && value < direct.length ? direct[value] - 1 : -1;
    }

    int keyOf(long value) {
        if (value >= 0 && value < direct.length && direct[(int) value] != 0) {
            return direct[(int) value] - 1;
        }
        return isDirect(value) ? addDirect((int) value) : hashedKeyOf(value);
    }

    int keyOf(String value) {
        Integer known = keysOfTexts.get(value);
        if (known != null) {
            return known;
        }
        keysOfTexts.put(value, size);
        texts.add(value);
        return size++;
    }

    long number(int key) {
        return numbers[key];
    }

    String text(int key) {
        return texts.get(key);
    }

    /** The type is {@code long}, {@code unsigned}, {@code boolean} or {@code String}. */
    String text(int key, String type) {
        return switch (type) {
            case "String" -> text(key);
            case "boolean" -> String.valueOf(numbers[key] != 0);
            case "unsigned" -> Long.toUnsignedString(numbers[key]);
            default -> Long.toString(numbers[key]);
        };
    }

    private static boolean isDirect(long value) {
        return value >= 0 && value < DIRECT_VALUES;
    }

    private int addDirect(int value) {
        if (value >= direct.length) {
            direct = Arrays.copyOf(direct, Math.min(DIRECT_VALUES, 2 * value + 1));
        }
        direct[value] = size + 1;
        return add(value);
    }

    private int hashedKeyOf(long value) {
        int bucket = bucketOf(value);
        if (hashed[bucket] != 0) {
            return hashed[bucket] - 1;
        }
        hashed[bucket] = size + 1;
        int key = add(value);
        if (2 * size > hashed.length) {
            hashed = new int[4 * Integer.highestOneBit(size)];
            for (int old = 0; old < size; old++) {
                if (!isDirect(numbers[old])) {
                    hashed[bucketOf(numbers[old])] = old + 1;
                }
            }
        }
        return key;
    }

    private int bucketOf(long value) {
        int mask = hashed.length - 1;
        long mixed = value * multiplier;
        int bucket = (int) ((mixed ^ mixed >>> 32) * GOLDEN_RATIO >>> 32) & mask;
        while (hashed[bucket] != 0 && numbers[hashed[bucket] - 1] != value) {
            bucket = (bucket + 1) & mask;
        }
        return bucket;
    }

    private int add(long value) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size] = value;
        return size++;
    }
}
