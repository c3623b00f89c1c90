package org.vespec.analysis.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetCell;

/** Reads the times of a table into nanoseconds: numbers, dates with a time, or times of day. */
final class TimeCells {
    static final String UNITS =
            "s|sec|secs|sek|seconds?|ms|msec|milliseconds?|us|μs|microseconds?|ns|nanoseconds?|min|minutes?|h|hours?|d|days?|秒|毫秒";

    private static final long DAY = 86_400 * Timestamps.SECOND;

    /** A spreadsheet's numbers for the first days of 1970, 2000 and 2100. */
    private static final int DAY_OF_1970 = 25_569;

    private static final int FIRST_LIKELY_DAY = 36_526;
    private static final int LAST_LIKELY_DAY = 73_051;

    private static final Pattern UNIT_AT_END = Pattern.compile("(?:^|.*[\\s_/(\\[\\d])(" + UNITS + ")[)\\]]?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]?\\d):([0-5]?\\d(?:[.,]\\d+)?)");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(" + UNITS + ")");

    private final DecimalCells decimals;
    private final DateCells dates = new DateCells();
    private long unit = Timestamps.SECOND;
    private boolean isUnitStated;
    private long lastOfDay;
    private long midnights;

    TimeCells(DecimalCells decimals) {
        this.decimals = decimals;
    }

    /** Takes the unit of plain numbers from a heading such as "time [ms]", or from a cell below the heading. */
    void obey(String heading) throws MalformedException {
        String plain = Headings.narrow(heading).toLowerCase(Locale.ROOT).replace('µ', 'μ');
        Matcher stated = UNIT_AT_END.matcher(plain.replaceFirst("^(time|timestamp|zeit)(?=[mun]s$)", ""));
        String remark = SignalNames.Titled.of(plain).unit();
        if (stated.matches() && !remark.matches(".*\\d.*")) {
            unit = nanosOf(stated.group(1));
            isUnitStated = true;
        } else if (!remark.matches("|-|utc|iso.*|abs.*|rel.*|.*:.*")) {
            throw new MalformedException(
                    "the unit of " + Excerpts.quote(heading) + " is not known; write s, ms, us, ns, min, h or d");
        }
    }

    /** Learns from the first cells of the column, and refuses day numbers that would pass for seconds. */
    void look(List<SheetCell> first) throws MalformedException {
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        boolean areNanoseconds = true;
        for (SheetCell cell : first) {
            dates.look(cell.text());
            String digits = cell.kind() == SheetCell.Kind.NUMBER
                    ? cell.stored()
                    : cell.text().replace(',', '.');
            if (digits.matches("\\d{1,20}(\\.\\d{1,20})?")) {
                numbers.accept(Double.parseDouble(digits));
                areNanoseconds &= digits.matches("\\d+\\.\\d{9}");
            }
        }
        boolean areDays = numbers.getCount() > 1
                && numbers.getMin() >= FIRST_LIKELY_DAY
                && numbers.getMax() < LAST_LIKELY_DAY
                && numbers.getMax() - numbers.getMin() < numbers.getCount() * 1e-3;
        if (areDays && !areNanoseconds && !isUnitStated) {
            throw new MalformedException("these times could be seconds, or a spreadsheet's numbers for dates; head the"
                    + " column 'time [s]' or 'time [d]'");
        }
    }

    private static long nanosOf(String unit) {
        if (unit.startsWith("d")) {
            return DAY;
        }
        if (unit.startsWith("min") || unit.startsWith("h")) {
            return (unit.startsWith("h") ? 3600 : 60) * Timestamps.SECOND;
        }
        if (unit.startsWith("n") || unit.startsWith("u") || unit.startsWith("μ") || unit.startsWith("micro")) {
            return unit.startsWith("n") ? 1 : 1000;
        }
        return unit.startsWith("m") || unit.startsWith("毫") ? 1_000_000 : Timestamps.SECOND;
    }

    /** @param day empty unless the table has a column of days */
    long read(SheetCell cell, SheetCell day) throws MalformedException {
        if (!day.isEmpty()) {
            return dates.read(
                    day.text() + " " + cell.text().substring(cell.text().indexOf('T') + 1));
        }
        return switch (cell.kind()) {
            case DATE -> ofDays(new BigDecimal(cell.stored()), cell, true);
            case TIME -> pastMidnight(ofDays(new BigDecimal(cell.stored()), cell, false));
            case NUMBER -> withUnit(cell);
            default -> cell.text().indexOf(':') < 0 ? withUnit(cell) : ofText(Headings.narrow(cell.text()));
        };
    }

    private long withUnit(SheetCell cell) throws MalformedException {
        boolean endsInDigit = Character.isDigit(cell.text().charAt(cell.text().length() - 1));
        Matcher own = endsInDigit ? null : WITH_UNIT.matcher(cell.text().replace('µ', 'μ'));
        boolean hasUnit = own != null && own.matches();
        BigDecimal number = cell.kind() == SheetCell.Kind.NUMBER
                ? exact(cell.stored())
                : decimals.parse(own != null && hasUnit ? own.group(1) : cell.text(), true);
        if (number == null) {
            return Timestamps.parse(cell.text());
        }
        if (unit == DAY && !hasUnit && number.intValue() >= DAY_OF_1970) {
            return ofDays(number.subtract(BigDecimal.valueOf(DAY_OF_1970)), cell, true);
        }
        return nanos(number.multiply(BigDecimal.valueOf(own != null && hasUnit ? nanosOf(own.group(2)) : unit)), cell);
    }

    /** A spreadsheet writes 1700000000.1 as 1700000000.0999999; an export has all nine decimals, and they count. */
    private static BigDecimal exact(String stored) {
        BigDecimal number = new BigDecimal(stored);
        return number.precision() != 17 || number.scale() == 9 || number.scale() <= 0
                ? number
                : BigDecimal.valueOf(number.doubleValue());
    }

    /** A day number of 15 digits is good to some ten microseconds, and spreadsheets show milliseconds at best. */
    private static long ofDays(BigDecimal days, SheetCell cell, boolean isDate) throws MalformedException {
        long nanos = nanos(days.multiply(BigDecimal.valueOf(DAY)), cell);
        long millis = (nanos + 500_000) / 1_000_000 * 1_000_000;
        long slack = isDate ? 10_000 : 100;
        return Math.abs(nanos - millis) <= slack ? millis : (nanos + 500) / 1000 * 1000;
    }

    private static long nanos(BigDecimal nanos, SheetCell cell) throws MalformedException {
        BigDecimal whole = nanos.setScale(0, RoundingMode.HALF_UP);
        if (whole.signum() < 0 || whole.doubleValue() > 9.2e18) {
            throw new MalformedException("the time " + Excerpts.quote(cell.text()) + " is "
                    + (whole.signum() < 0
                            ? "negative"
                            : "too large; if it is not in seconds, head the column like 'time [ms]'"));
        }
        return whole.longValue();
    }

    private long ofText(String text) throws MalformedException {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return dates.read(text);
        }
        long minutes = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
        return pastMidnight(minutes * 60 * Timestamps.SECOND + Timestamps.parse(clock.group(3)));
    }

    private long pastMidnight(long ofDay) {
        midnights += lastOfDay < DAY && lastOfDay - ofDay > DAY / 2 && midnights < 100_000 ? 1 : 0;
        lastOfDay = ofDay;
        return midnights * DAY + ofDay;
    }
}
