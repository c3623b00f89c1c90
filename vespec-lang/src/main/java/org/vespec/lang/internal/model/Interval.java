package org.vespec.lang.internal.model;

import java.math.BigDecimal;

/** A time bound in nanoseconds, both ends inclusive: {@code 0 <= low <= high}, and a finite end is below 2^62. */
public record Interval(long low, long high) {
    public static final long INFINITE = Long.MAX_VALUE;

    /** The bound of an operator that has none. */
    public static final Interval ALL = new Interval(0, INFINITE);

    private static final String[] UNITS = {"ns", "us", "ms", "s"};
    private static final long MINUTE = 60_000_000_000L;
    private static final long HOUR = 60 * MINUTE;

    public boolean isAll() {
        return low == 0 && high == INFINITE;
    }

    /** Whole hours, or several whole minutes; else the largest unit, up to seconds, in which it is at least 1. */
    public static String durationText(long nanoseconds) {
        if (nanoseconds == INFINITE) {
            return "inf";
        }
        if (nanoseconds > MINUTE && nanoseconds % MINUTE == 0) {
            return nanoseconds % HOUR == 0 ? nanoseconds / HOUR + "h" : nanoseconds / MINUTE + "min";
        }
        int unit =
                nanoseconds == 0 ? 3 : Math.min(3, (Long.toString(nanoseconds).length() - 1) / 3);
        return BigDecimal.valueOf(nanoseconds, 3 * unit).stripTrailingZeros().toPlainString() + UNITS[unit];
    }

    @Override
    public String toString() {
        return "[" + durationText(low) + ", " + durationText(high) + "]";
    }
}
