package org.vespec.adapters.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Times as text: decimal seconds, or an ISO 8601 date and time. Values are nanoseconds, and never negative. */
public final class Timestamps {
    public static final long SECOND = 1_000_000_000L;

    public static final int SECOND_DIGITS = 9;

    private Timestamps() {}

    /** Seconds with nine decimals. */
    public static String format(long nanos) {
        return nanos / SECOND + "." + Long.toString(SECOND + nanos % SECOND).substring(1);
    }

    public static long parse(String text) throws MalformedException {
        byte[] bytes = text.strip().getBytes(UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /** Takes a comma for the point, and rounds to the nearest nanosecond. */
    public static long parse(byte[] text, int from, int to) throws MalformedException {
        return parse(text, from, to, SECOND_DIGITS);
    }

    /** @param unitDigits a plain number counts in 10 to the power of this many nanoseconds: 9 for seconds, 6 for ms */
    public static long parse(byte[] text, int from, int to, int unitDigits) throws MalformedException {
        return startsWithDate(text, from, to)
                ? new IsoTime(text, from, to).parse()
                : parseNumber(text, from, to, unitDigits);
    }

    /** The nanoseconds that the last digit of a valid time stands for, a second at most. */
    public static long writtenStep(byte[] text, int from, int to, int unitDigits) {
        int point = from;
        while (point < to && text[point] != '.' && text[point] != ',') {
            point++;
        }
        int end = point < to ? skipDigits(text, point + 1, to) : to;
        boolean hasExponent = end < to && (text[end] | 0x20) == 'e';
        int digits = startsWithDate(text, from, to) ? SECOND_DIGITS : unitDigits;
        long step = 1;
        // Beside an exponent the decimals say nothing, and only the value shows the step.
        for (int i = hasExponent ? 0 : Math.max(0, end - point - 1); i < digits; i++) {
            step *= 10;
        }
        return step;
    }

    public static boolean startsWithDate(byte[] text, int from, int to) {
        return to - from >= 10 && text[from + 4] == '-' && text[from + 7] == '-' && isDigit(text[from + 3]);
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static long parseNumber(byte[] text, int from, int to, int unitDigits) throws MalformedException {
        boolean negative = from < to && text[from] == '-';
        int start = negative || from < to && text[from] == '+' ? from + 1 : from;
        int point = skipDigits(text, start, to);
        boolean hasPoint = point < to && (text[point] == '.' || text[point] == ',');
        int end = hasPoint ? skipDigits(text, point + 1, to) : point;
        if (end - start == (hasPoint ? 1 : 0)) {
            throw notATime(text, from, to);
        }
        // So many digits stand for whole nanoseconds.
        long places = (long) point - start + unitDigits + (end == to ? 0 : exponent(text, from, end, to));
        long nanos = 0;
        int at = start;
        for (; places > 0 && (at < end || nanos > 0); places--, at++) {
            at += at == point ? 1 : 0;
            if (nanos >= Long.MAX_VALUE / 10) {
                throw outOfRange(text, from, to);
            }
            nanos = nanos * 10 + (at < end ? text[at] - '0' : 0);
        }
        at += at == point ? 1 : 0;
        nanos += places == 0 && at < end && text[at] >= '5' ? 1 : 0;
        if (negative && nanos > 0) {
            throw new MalformedException("the time " + Excerpts.quote(text, from, to) + " is negative");
        }
        return nanos;
    }

    private static int exponent(byte[] text, int from, int at, int to) throws MalformedException {
        boolean signed = at + 1 < to && (text[at + 1] == '-' || text[at + 1] == '+');
        int start = at + (signed ? 2 : 1);
        if ((text[at] | 0x20) != 'e' || start == to || to - start > 3 || skipDigits(text, start, to) != to) {
            throw notATime(text, from, to);
        }
        int exponent = 0;
        for (int i = start; i < to; i++) {
            exponent = exponent * 10 + text[i] - '0';
        }
        return text[at + 1] == '-' ? -exponent : exponent;
    }

    public static int skipDigits(byte[] text, int at, int to) {
        while (at < to && isDigit(text[at])) {
            at++;
        }
        return at;
    }

    static MalformedException notATime(byte[] text, int from, int to) {
        return new MalformedException(Excerpts.quote(text, from, to)
                + " is not a time; write seconds such as 12.5, or a date and time such as 2024-05-31T14:30:12.5");
    }

    static MalformedException outOfRange(byte[] text, int from, int to) {
        return new MalformedException("the time " + Excerpts.quote(text, from, to)
                + " is not between 0 and 9,223,372,036 seconds (the years 1970 to 2262)");
    }
}
