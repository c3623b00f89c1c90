package org.vespec.analysis.internal.text;

/** Decimal digits written into a byte array, three at a time and with no allocation. */
final class Digits {
    /** The most room that any method here needs. */
    static final int MAX_BYTES = 24;

    private static final int BILLION = 1_000_000_000;
    private static final byte[] TRIPLES = new byte[3 * 1000];

    static {
        for (int i = 0; i < 1000; i++) {
            TRIPLES[3 * i] = (byte) ('0' + i / 100);
            TRIPLES[3 * i + 1] = (byte) ('0' + i / 10 % 10);
            TRIPLES[3 * i + 2] = (byte) ('0' + i % 10);
        }
    }

    private Digits() {}

    /** Writes a value that is not negative, and returns the index after it. */
    static int put(byte[] to, int at, long value) {
        if (value >= BILLION) {
            return putNine(to, put(to, at, value / BILLION), (int) (value % BILLION));
        }
        int small = (int) value;
        if (small < 1000) {
            return putLeading(to, at, small);
        }
        int next = small < 1_000_000
                ? putLeading(to, at, small / 1000)
                : putThree(to, putLeading(to, at, small / 1_000_000), small / 1000 % 1000);
        return putThree(to, next, small % 1000);
    }

    static int putSeconds(byte[] to, int at, long nanos) {
        int point = put(to, at, nanos / BILLION);
        to[point] = '.';
        return putNine(to, point + 1, (int) (nanos % BILLION));
    }

    private static int putLeading(byte[] to, int at, int value) {
        int next = at;
        if (value >= 100) {
            to[next++] = TRIPLES[3 * value];
        }
        if (value >= 10) {
            to[next++] = TRIPLES[3 * value + 1];
        }
        to[next] = TRIPLES[3 * value + 2];
        return next + 1;
    }

    private static int putNine(byte[] to, int at, int value) {
        putThree(to, at, value / 1_000_000);
        putThree(to, at + 3, value / 1000 % 1000);
        return putThree(to, at + 6, value % 1000);
    }

    private static int putThree(byte[] to, int at, int value) {
        to[at] = TRIPLES[3 * value];
        to[at + 1] = TRIPLES[3 * value + 1];
        to[at + 2] = TRIPLES[3 * value + 2];
        return at + 3;
    }
}
