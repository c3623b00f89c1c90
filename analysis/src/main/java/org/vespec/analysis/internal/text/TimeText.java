package org.vespec.analysis.internal.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Times and durations, in nanoseconds, to and from text. */
public final class TimeText {
    private static final long SECOND = 1_000_000_000;

    /** A time from the year 2000 on is taken as a date; an earlier one counts from the start of a recording. */
    private static final long YEAR_2000 = 946_684_800 * SECOND;

    private static final String[] UNITS = {"ns", "us", "ms", "s", "min", "h"};
    private static final long[] UNIT_NANOS = {1, 1000, 1_000_000, SECOND, 60 * SECOND, 3600 * SECOND};

    private TimeText() {}

    /**
     * Reads a duration as specs write it, such as {@code 1.5s}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static long parseDuration(String text) {
        String trimmed = text.strip();
        int digits = 0;
        while (digits < trimmed.length() && "0123456789.".indexOf(trimmed.charAt(digits)) >= 0) {
            digits++;
        }
        String unit = trimmed.substring(digits).strip().replace('µ', 'u');
        for (int i = 0; i < UNITS.length; i++) {
            if (UNITS[i].equals(unit)) {
                try {
                    return new BigDecimal(trimmed.substring(0, digits))
                            .multiply(BigDecimal.valueOf(UNIT_NANOS[i]))
                            .longValueExact();
                } catch (ArithmeticException e) {
                    throw new IllegalArgumentException("'" + text + "' is finer than 1ns or over 292 years", e);
                } catch (NumberFormatException e) {
                    break;
                }
            }
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not a duration: give a number and ns, us, ms, s, min or h, as in 1.5s");
    }

    /** Seconds with nine decimals, as in JSON and packet logs. */
    public static String seconds(long nanos) {
        byte[] digits = new byte[Digits.MAX_BYTES];
        return new String(digits, 0, Digits.putSeconds(digits, 0, nanos), StandardCharsets.ISO_8859_1);
    }

    /** Whether a packet's time counts from 1970, and not from the start of a recording. */
    public static boolean isDate(long nanos) {
        return nanos >= YEAR_2000;
    }

    /** A packet's time for people: {@code 1.204000 s}, or {@code 2024-05-01T12:00:01.204000Z} if it is a date. */
    public static String moment(long nanos) {
        String seconds = seconds(nanos);
        if (nanos % 1000 == 0) {
            seconds = seconds.substring(0, seconds.length() - 3);
        }
        if (!isDate(nanos)) {
            return seconds + " s";
        }
        LocalDateTime date = LocalDateTime.ofEpochSecond(nanos / SECOND, 0, ZoneOffset.UTC);
        return date + (date.getSecond() == 0 ? ":00" : "") + seconds.substring(seconds.indexOf('.')) + "Z";
    }

    /** A duration for people, cut to three decimals: {@code 64.7 us}, {@code 27.5 s}, {@code 1.5 h}. */
    public static String duration(long nanos) {
        int unit = UNITS.length - 1;
        while (unit > 0 && Math.abs(nanos) < UNIT_NANOS[unit]) {
            unit--;
        }
        long size = UNIT_NANOS[unit];
        StringBuilder text = new StringBuilder().append(nanos / size).append('.');
        text.append(Long.toString(1000 + Math.abs(nanos % size) * 1000 / size), 1, 4);
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end) + " " + UNITS[unit];
    }
}
