package org.vespec.sheets.internal.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Locale;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetCell.Kind;

/**
 * What a number format adds to the meaning of a number: leading zeros, text around it, per cent, a date. What it takes
 * away, by rounding, is kept.
 */
record DisplayFormat(Kind kind, String prefix, int leastDigits, boolean isPercent, boolean hasExponent, String suffix) {
    static final DisplayFormat GENERAL = of("General");

    /** Spreadsheets show no more, and so hide that 0.1 + 0.2 is stored as 0.30000000000000004. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_932_896);

    /** The formats that a workbook refers to by number alone. */
    static DisplayFormat builtIn(int id) {
        if (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id >= 32 && id <= 35 || id == 55 || id == 56) {
            return of("h:mm:ss");
        }
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58) {
            return of("yyyy-mm-dd");
        }
        return id == 9 || id == 10 ? of("0%") : id == 11 || id == 48 ? of("0E+00") : GENERAL;
    }

    /** Only the first section of a code counts, which is that for positive numbers. */
    static DisplayFormat of(String code) {
        StringBuilder symbols = new StringBuilder();
        StringBuilder prefix = new StringBuilder();
        StringBuilder suffix = new StringBuilder();
        for (int i = 0; i < code.length() && code.charAt(i) != ';'; i++) {
            char c = code.charAt(i);
            StringBuilder literal = symbols.isEmpty() ? prefix : suffix;
            if (c == '"' || c == '[') {
                int end = code.indexOf(c == '"' ? '"' : ']', i + 1);
                String inner = code.substring(i + 1, end < 0 ? code.length() : end);
                literal.append(c == '"' ? inner : "");
                symbols.append(c == '[' && inner.matches("(?i)h+|m+|s+") ? "h" : "");
                i += inner.length() + 1;
            } else if (c == '\\' || c == '_' || c == '*') {
                i++;
                literal.append(c == '\\' && i < code.length() ? code.substring(i, i + 1) : "");
            } else if (code.regionMatches(true, i, "General", 0, 7)) {
                symbols.append('#');
                i += 6;
            } else if ("0#?.,%/:@EeYyMmDdHhSs".indexOf(c) >= 0 || c == '+' && !symbols.isEmpty()) {
                symbols.append(c);
            } else if (c != '+' && c != '-') {
                literal.append(c);
            }
        }
        return of(symbols.toString().toLowerCase(Locale.ROOT), prefix.toString(), suffix.toString());
    }

    private static DisplayFormat of(String symbols, String prefix, String suffix) {
        boolean isTime = symbols.contains("h") || symbols.contains("s");
        boolean isDate = symbols.contains("y") || symbols.contains("d") || !isTime && symbols.contains("m");
        int zeros = symbols.split("[.e/]", -1)[0].replaceAll("[^0]", "").length();
        Kind kind = isDate ? Kind.DATE : isTime ? Kind.TIME : Kind.NUMBER;
        return new DisplayFormat(
                kind, prefix, Math.min(zeros, 30), symbols.contains("%"), symbols.contains("e"), suffix);
    }

    /** @param day1970 the serial number of the first day of 1970 in this workbook */
    SheetCell show(BigDecimal number, String stored, int day1970) {
        if (kind == Kind.NUMBER || number.signum() < 0 || number.compareTo(LAST_DAY) > 0) {
            String shown = kind == Kind.NUMBER ? decorated(number) : GENERAL.decorated(number);
            return new SheetCell(
                    Kind.NUMBER,
                    shown.equals(stored) ? stored : SheetCell.ofText(shown).text(),
                    stored,
                    false);
        }
        // A date with a format that shows only its time is still a date.
        boolean isDate = kind == Kind.DATE || number.intValue() >= day1970;
        BigDecimal days = isDate ? number.subtract(BigDecimal.valueOf(day1970)) : number;
        long millis = days.multiply(BigDecimal.valueOf(86_400_000))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        String moment = Instant.ofEpochMilli(millis).toString().replace("Z", "");
        String shown = isDate ? moment.replace("T00:00:00", "") : millis / 3_600_000 + moment.substring(13);
        return new SheetCell(isDate ? Kind.DATE : Kind.TIME, shown, days.toPlainString(), false);
    }

    private String decorated(BigDecimal number) {
        BigDecimal size = number.abs().movePointRight(isPercent ? 2 : 0);
        // A whole number may be a 64-bit value that its writer gave in full.
        BigDecimal shown = (size.scale() > 0 ? size.round(SHOWN) : size).stripTrailingZeros();
        String digits = shown.toPlainString();
        if (hasExponent) {
            int exponent = shown.precision() - shown.scale() - 1;
            digits = shown.movePointLeft(exponent).toPlainString() + (exponent < 0 ? "E" : "E+") + exponent;
        } else {
            int point = digits.indexOf('.');
            digits = "0".repeat(Math.max(0, leastDigits - (point < 0 ? digits.length() : point))) + digits;
        }
        return (number.signum() < 0 ? "-" : "") + prefix + digits + (isPercent ? "%" : "") + suffix;
    }
}
