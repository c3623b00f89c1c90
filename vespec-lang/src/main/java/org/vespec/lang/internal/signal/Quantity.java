package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.sheets.internal.Headings;

/**
 * A scale or bias as lists write it: 0.01, 1/128, 2^-7, 0.1 bar, 1 LSB = 0.1 bar, 0x4000 = 100 %, 10 digits/bar.
 *
 * @param unit empty if it names none
 */
record Quantity(BigDecimal number, String unit) {
    private static final String DECIMAL = "[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+)?";

    /** No sign of a formula, and no digit but a power, so that 0.1 x - 40 and 1 000 are not numbers with a unit. */
    private static final String UNIT = "(?:1/)?(?:[\\p{L}°%‰℃²³/·]|\\^?[23](?![\\d.,])| (?=[\\p{L}/]))";

    private static final Pattern FORM = Pattern.compile("(?:[x×*] ?)?(" + DECIMAL + ")(?: ?/ ?(" + DECIMAL
            + ")| ?\\^ ?\\(?([+-]?\\d{1,2})\\)?)? ?(?![23^])((?:" + UNIT + "){0,30})");
    private static final Pattern RAW = Pattern.compile("(?i)(0x\\p{XDigit}{1,7}|\\d{1,9})? ?(lsb|bit|digit|inc|位)?");
    private static final Pattern PER_STEP = Pattern.compile("(?i) ?(/ ?|per |pro |par )(lsb|bit|digit|inc|count|位)$");
    private static final Pattern STEPS_PER_UNIT = Pattern.compile(
            "(" + DECIMAL + ") ?(?i:(?:lsb|bit|digit|inc|count|位)s? ?(?:/ ?|per |pro |par ))((?:" + UNIT + "){1,30})");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern THOUSANDS_AND_DECIMALS =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([ .,'])\\d{3}(?:\\2\\d{3})*+)((?!\\2)[.,]\\d+)");
    private static final Pattern DECIMALS = Pattern.compile("[+-]?\\d*([.,])\\d+(?:[eE][+-]?\\d+)?");
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("(?s)[x×*]? ?[+-]?[.,]?\\d.*");
    private static final int LONGEST = 80;

    static boolean startsWithNumber(Cell cell) {
        return STARTS_WITH_NUMBER.matcher(cell.plain()).matches();
    }

    /** The marks that these cells, which are all that may hold fractions, show to be decimal marks. */
    static String decimalMarks(List<Cell> samples, char separator) {
        String marks = "";
        for (Cell sample : samples) {
            Matcher number = DECIMALS.matcher(sample.plain());
            if (!sample.isNumber()
                    && number.lookingAt()
                    && !THOUSANDS_OR_DECIMALS.matcher(number.group()).matches()
                    && !marks.contains(number.group(1))) {
                marks += number.group(1);
            }
        }
        return marks.isEmpty() && separator == ',' ? "." : marks;
    }

    /** Throws {@link Cell.Fault} if the cell is no number, or could mean two. */
    static Quantity of(Cell cell, String what, String decimalMarks) {
        try {
            String[] sides = Headings.narrow(cell.text()).split(" ?[=≙] ?", -1);
            if (cell.text().length() > LONGEST || sides.length > 2) {
                throw new NumberFormatException();
            }
            int raw = sides.length == 1 ? -1 : RAW.matcher(sides[0]).matches() ? 0 : 1;
            Quantity value = parse(sides[raw == 0 ? 1 : 0], cell, decimalMarks);
            return raw < 0 ? value : value.over(steps(sides[raw], value));
        } catch (NumberFormatException | ArithmeticException e) {
            throw cell.fault(
                    what + " must be a number, not " + cell.quoted(),
                    "write it like 0.01, 1E-2, 1/100 or 0.01 km/h, with no mark between thousands");
        }
    }

    /** In 1 = 10 nothing tells the raw side from the other. */
    private static BigDecimal steps(String side, Quantity value) {
        Matcher raw = RAW.matcher(side);
        if (side.isEmpty() || !raw.matches()) {
            throw new NumberFormatException();
        }
        String count = raw.group(1) == null ? "1" : raw.group(1);
        boolean isHex = count.regionMatches(true, 0, "0x", 0, 2);
        if (value.unit.isEmpty()
                && raw.group(2) == null
                && !isHex
                && value.number.stripTrailingZeros().scale() <= 0) {
            throw new NumberFormatException();
        }
        return BigDecimal.valueOf(isHex ? Long.parseLong(count.substring(2), 16) : Long.parseLong(count));
    }

    private static Quantity parse(String text, Cell cell, String decimalMarks) {
        Matcher grouped = THOUSANDS_AND_DECIMALS.matcher(text);
        // The 0 at the end keeps three decimals from looking like thousands.
        String plain = grouped.lookingAt()
                ? grouped.group(1).replace(grouped.group(2), "") + grouped.group(3) + "0"
                        + text.substring(grouped.end())
                : text;
        Matcher perUnit = STEPS_PER_UNIT.matcher(plain);
        if (perUnit.matches()) {
            return new Quantity(BigDecimal.ONE, perUnit.group(2)).over(decimal(perUnit.group(1), cell, decimalMarks));
        }
        Matcher form = FORM.matcher(PER_STEP.matcher(plain).replaceFirst(""));
        // With an x for its unit, it is a formula; with an e, a number cut short.
        if (!form.matches() || form.group(4).matches("(?i)e|x.*|lsb|bits?")) {
            throw new NumberFormatException();
        }
        String unit = form.group(4).startsWith("/") ? "1" + form.group(4) : form.group(4);
        Quantity value = new Quantity(decimal(form.group(1), cell, decimalMarks), unit);
        if (form.group(3) != null) {
            return new Quantity(
                    inRange(value.number.pow(Integer.parseInt(form.group(3)), MathContext.DECIMAL128)), unit);
        }
        return form.group(2) == null ? value : value.over(decimal(form.group(2), cell, decimalMarks));
    }

    private Quantity over(BigDecimal divisor) {
        return new Quantity(number.divide(divisor, MathContext.DECIMAL128), unit);
    }

    private static BigDecimal decimal(String text, Cell cell, String decimalMarks) {
        if (!cell.isNumber()
                && THOUSANDS_OR_DECIMALS.matcher(text).matches()
                && !decimalMarks.equals(text.contains(",") ? "," : ".")) {
            throw cell.fault(
                    "the mark in " + cell.quoted() + " could set off decimals or thousands",
                    "add a 0 at the end if they are decimals, or drop the mark");
        }
        return inRange(new BigDecimal(text.replace(',', '.')));
    }

    private static BigDecimal inRange(BigDecimal number) {
        if (!Limits.isInRange(number)) {
            throw new NumberFormatException();
        }
        return number;
    }
}
