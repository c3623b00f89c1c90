package org.vespec.analysis.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;

/** Reads the dates of one table, each with its time. Whether 01/02 is in January or February, its other dates tell. */
final class DateCells {
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[/.-](\\d\\d?)[/.-](\\d\\d?)[ t]+(.+)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([/.-])(\\d\\d?)\\2(\\d{4})(?:,? +(.+))?");
    private static final Pattern NAMED_MONTH = Pattern.compile("(\\d\\d?)[ -]([a-z]{3})[a-z]*[ -](\\d{4}),? +(.+)");
    private static final Pattern HALF_DAY = Pattern.compile("(\\d\\d?)(:[\\d:.,]+) ?([ap])m");

    private boolean hasDayFirst;
    private boolean hasMonthFirst;

    /** Learns the order of day and month from a cell, if it shows it. */
    void look(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            hasDayFirst |= Integer.parseInt(date.group(1)) > 12;
            hasMonthFirst |= Integer.parseInt(date.group(3)) > 12;
        }
    }

    long read(String written) throws MalformedException {
        String text = written.toLowerCase(Locale.ROOT);
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return of(date.group(1), date.group(2), date.group(3), date.group(4));
        }
        date = NAMED_MONTH.matcher(text);
        if (date.matches() && MONTHS.contains(date.group(2))) {
            return of(
                    date.group(3),
                    Integer.toString(MONTHS.indexOf(date.group(2)) / 4 + 1),
                    date.group(1),
                    date.group(4));
        }
        date = YEAR_LAST.matcher(text);
        if (!date.matches() || date.group(5) == null) {
            return Timestamps.parse(written);
        }
        boolean isDayFirst = date.group(2).equals(".") || hasDayFirst;
        if (isDayFirst == hasMonthFirst
                && !date.group(2).equals(".")
                && !date.group(1).equals(date.group(3))) {
            throw new MalformedException("the date " + Excerpts.quote(written)
                    + " could have its day or its month first; write it like 2024-05-31 14:30:12.5");
        }
        return of(date.group(4), date.group(isDayFirst ? 3 : 1), date.group(isDayFirst ? 1 : 3), date.group(5));
    }

    private static long of(String year, String month, String day, String time) throws MalformedException {
        Matcher half = HALF_DAY.matcher(time);
        String clock = half.matches()
                ? (Integer.parseInt(half.group(1)) % 12 + (half.group(3).equals("p") ? 12 : 0)) + half.group(2)
                : time;
        return Timestamps.parse(year + "-" + twoDigits(month) + "-" + twoDigits(day) + "T"
                + (clock.indexOf(':') == 1 ? "0" : "") + clock);
    }

    private static String twoDigits(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }
}
