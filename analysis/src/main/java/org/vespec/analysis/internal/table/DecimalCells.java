package org.vespec.analysis.internal.table;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.sheets.internal.Headings;

/** Reads the numbers of one table. Whether 1,234 is about one or about a thousand, the table's other numbers tell. */
final class DecimalCells {
    private static final int LONGEST = 400;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern SPACED = Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’]\\d{3})+([.,]\\d+)?");
    private static final Pattern POINTS_BETWEEN = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern COMMAS_BETWEEN = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

    private final char separator;
    private boolean hasPoint;
    private boolean hasComma;
    private boolean hasThousands;

    DecimalCells(char separator) {
        this.separator = separator;
    }

    /** Learns the decimal mark from a cell, if it shows it. */
    void look(String text) {
        if (text.length() <= LONGEST && PLAIN.matcher(text).matches() && !isDoubtful(text, markAt(text))) {
            hasPoint |= text.indexOf('.') >= 0;
            hasComma |= text.indexOf(',') >= 0;
        } else if (text.length() <= LONGEST && !PLAIN.matcher(text).matches()) {
            boolean points = POINTS_BETWEEN.matcher(text).matches();
            boolean commas = COMMAS_BETWEEN.matcher(text).matches();
            hasComma |= points;
            hasPoint |= commas;
            hasThousands |= points || commas;
        }
    }

    private static int markAt(String text) {
        return Math.max(text.indexOf('.'), text.indexOf(','));
    }

    /** Of a plain number: one to three digits, a mark, and three digits. */
    private static boolean isDoubtful(String text, int mark) {
        int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        return mark > first
                && mark <= first + 3
                && text.length() == mark + 4
                && text.charAt(first) != '0'
                && text.indexOf('e') < 0
                && text.indexOf('E') < 0;
    }

    /**
     * Null if the text is no number.
     *
     * @param isTime then a mark sets off decimals unless the table shows otherwise
     */
    @Nullable
    BigDecimal parse(String written, boolean isTime) throws MalformedException {
        if (written.length() > LONGEST) {
            return null;
        }
        String text = isUsual(written) ? written : usual(Headings.narrow(written));
        if (text == null) {
            return null;
        }
        int mark = markAt(text);
        if (mark >= 0
                && text.length() == written.length()
                && isDoubtful(text, mark)
                && !setsOffDecimals(text.charAt(mark), isTime, text)) {
            return new BigDecimal(text.substring(0, mark) + text.substring(mark + 1));
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    /** Digits with one mark at most, as nearly all cells are. */
    private static boolean isUsual(String text) {
        int marks = 0;
        int digits = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' && c != ',' || ++marks > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    /** Without the marks between thousands that cannot be anything else. */
    private static @Nullable String usual(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        if (SPACED.matcher(text).matches()) {
            return text.replaceAll("[ '’]", "");
        }
        if (POINTS_BETWEEN.matcher(text).matches()) {
            return text.replace(".", "");
        }
        return COMMAS_BETWEEN.matcher(text).matches() ? text.replace(",", "") : null;
    }

    private boolean setsOffDecimals(char mark, boolean isTime, String text) throws MalformedException {
        boolean isShown = mark == '.' ? hasPoint : hasComma;
        boolean isOtherShown = mark == '.' ? hasComma : hasPoint;
        boolean isUsualMark = (mark == ',') == (separator == ';');
        if (isShown ? !isOtherShown : !isOtherShown && (isTime || isUsualMark)) {
            return true;
        }
        // Only where all agrees is it safe to make a thousand of it.
        if (isOtherShown && !isShown && (hasThousands || !isUsualMark && separator != '\t')) {
            return false;
        }
        throw new MalformedException("the mark in " + Excerpts.quote(text)
                + " could set off decimals or thousands; add a 0 at the end if they are decimals, or drop the mark");
    }
}
