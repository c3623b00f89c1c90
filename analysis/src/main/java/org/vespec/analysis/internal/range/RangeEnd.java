package org.vespec.analysis.internal.range;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;

/** One end of a stretch, as the user wrote it. What time it means may depend on when the recording starts. */
record RangeEnd(Kind kind, long value) {
    enum Kind {
        PACKET,
        /** On the recording's own clock; but counted from its start if that is a date and this is not. */
        SECONDS,
        DATE,
        SINCE_START,
        TIME_OF_DAY
    }

    private static final long DAY = 86_400_000_000_000L;
    private static final Pattern PACKET = Pattern.compile("(?i)(?:packet|#) ?(\\d{1,18}|\\d{1,3}(?:,\\d{3}){1,5})");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern WITH_UNIT = Pattern.compile("[\\d.,]+ ?\\p{L}+");

    static RangeEnd parse(String option, String written) {
        String text = written.strip();
        Matcher packet = PACKET.matcher(text);
        try {
            if (packet.matches()) {
                return new RangeEnd(Kind.PACKET, Long.parseLong(packet.group(1).replace(",", "")));
            }
            if (TIME_OF_DAY.matcher(text).matches()) {
                // The second day, so that no zone makes it negative.
                return new RangeEnd(
                        Kind.TIME_OF_DAY, time("1970-01-02T" + (text.charAt(1) == ':' ? "0" : "") + text) % DAY);
            }
            if (text.startsWith("+")) {
                return new RangeEnd(Kind.SINCE_START, time(text.substring(1)));
            }
            return new RangeEnd(text.contains(":") ? Kind.DATE : Kind.SECONDS, time(text));
        } catch (MalformedException | IllegalArgumentException e) {
            throw new UserException(
                    option + ": '" + written + "' is not a time; write 12.5 or 12.5s, +30s from the first packet,"
                            + " 2024-05-31T14:30:12.5, 14:30:12.5 in UTC, or 'packet 912'",
                    e);
        }
    }

    private static long time(String text) throws MalformedException {
        return WITH_UNIT.matcher(text).matches()
                ? TimeText.parseDuration(text.replace(',', '.'))
                : Timestamps.parse(text);
    }

    /** The packet's number or the time, in a recording whose first packet has this time. */
    long resolve(long start) {
        return switch (kind) {
            case PACKET, DATE -> value;
            case SECONDS -> TimeText.isDate(start) && !TimeText.isDate(value) ? after(start, value) : value;
            case SINCE_START -> after(start, value);
            case TIME_OF_DAY -> timeOfDay(start);
        };
    }

    private static long after(long start, long nanos) {
        return start + Math.min(nanos, Long.MAX_VALUE - start);
    }

    /** A recording may run past midnight, and a stretch may begin a little before it does. */
    private long timeOfDay(long start) {
        if (!TimeText.isDate(start)) {
            throw new UserException("this recording starts at " + TimeText.moment(start)
                    + " and knows no time of day; give seconds, as in 90s");
        }
        long earliest = start - DAY / 4;
        return after(earliest, Math.floorMod(value - earliest, DAY));
    }
}
