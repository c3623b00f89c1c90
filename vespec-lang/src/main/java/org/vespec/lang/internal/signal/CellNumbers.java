package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;

/** Reads numbers as spreadsheets write them. One that could mean two things is a {@link Cell.Fault}. */
final class CellNumbers {
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,9})(?:[.,]0{1,2})?");
    private static final Pattern MARKED_HEX = Pattern.compile("(?:0x|\\$|16#|&h)([0-9a-f]{1,7})|([0-9a-f]{1,7}) ?h");
    private static final Pattern BARE_HEX = Pattern.compile("[0-9a-f]{1,7}");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMALS = Pattern.compile("[+-]?\\d*([.,])\\d+(?:[eE][+-]?\\d+)?");
    private static final int LONGEST = 60;

    private final Diagnostics diagnostics;

    /** The marks that the list shows to be decimal marks. */
    private String decimalMarks = "";

    /** The samples are all the cells that may hold fractions. */
    CellNumbers(List<Cell> samples, char separator, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        for (Cell sample : samples) {
            Matcher number = DECIMALS.matcher(sample.text());
            if (number.matches()
                    && !THOUSANDS_OR_DECIMALS.matcher(sample.text()).matches()
                    && !decimalMarks.contains(number.group(1))) {
                decimalMarks += number.group(1);
            }
        }
        if (decimalMarks.isEmpty() && separator == ',') {
            decimalMarks = ".";
        }
    }

    static boolean isWhole(Cell cell) {
        return WHOLE.matcher(cell.text()).matches();
    }

    int whole(Cell cell, String what) {
        Matcher decimal = WHOLE.matcher(cell.text());
        if (decimal.matches()) {
            return Integer.parseInt(decimal.group(1));
        }
        Matcher hex = MARKED_HEX.matcher(lower(cell));
        if (hex.matches()) {
            return Integer.parseInt(hex.group(1) != null ? hex.group(1) : hex.group(2), 16);
        }
        throw cell.fault(
                diagnostics,
                cell.isEmpty() ? what + " is missing" : what + " must be a whole number, not " + cell.quoted(),
                "");
    }

    int port(Cell cell, ListFormat.Ports base) {
        String text = lower(cell);
        if (BARE_HEX.matcher(text).matches()) {
            if (base == ListFormat.Ports.HEX) {
                return Integer.parseInt(text, 16);
            }
            if (!isWhole(cell) || base == ListFormat.Ports.UNSTATED && text.length() > 2 && text.startsWith("0")) {
                throw cell.fault(
                        diagnostics,
                        "the port " + cell.quoted() + " looks hexadecimal, but nothing says so",
                        "add Ports: Hex; or Ports: Decimal; to the import");
            }
        } else if (base == ListFormat.Ports.HEX && !MARKED_HEX.matcher(text).matches()) {
            throw cell.fault(
                    diagnostics,
                    "the port must be hexadecimal, not " + cell.quoted(),
                    "a spreadsheet takes 1E2 for a power of ten, unless the column is formatted as text");
        }
        return whole(cell, "the port");
    }

    /** A decimal number or a quotient such as 1/128. */
    BigDecimal real(Cell cell, String what, BigDecimal ifEmpty) {
        if (cell.isEmpty()) {
            return ifEmpty;
        }
        String[] parts = cell.text().split("/", 2);
        try {
            BigDecimal number = decimal(parts[0].strip(), cell);
            return parts.length == 1 ? number : number.divide(decimal(parts[1].strip(), cell), MathContext.DECIMAL128);
        } catch (NumberFormatException | ArithmeticException e) {
            throw cell.fault(
                    diagnostics,
                    what + " must be a number, not " + cell.quoted(),
                    "write it like 0.01, 1E-2 or 1/100, with no unit and no mark between thousands");
        }
    }

    private BigDecimal decimal(String text, Cell cell) {
        if (THOUSANDS_OR_DECIMALS.matcher(text).matches() && !decimalMarks.equals(text.contains(",") ? "," : ".")) {
            throw cell.fault(
                    diagnostics,
                    "the mark in " + cell.quoted() + " could set off decimals or thousands",
                    "add a 0 at the end if they are decimals, or drop the mark");
        }
        if (text.length() <= LONGEST) {
            BigDecimal number = new BigDecimal(text.replace(',', '.'));
            if (Limits.isInRange(number)) {
                return number;
            }
        }
        throw new NumberFormatException();
    }

    private static String lower(Cell cell) {
        return cell.text().toLowerCase(Locale.ROOT);
    }
}
