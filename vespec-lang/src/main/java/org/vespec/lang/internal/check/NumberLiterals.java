package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.Vocabulary;

/** Reads written numbers and durations, exactly. */
final class NumberLiterals {
    private static final int LONGEST = 100;

    private NumberLiterals() {}

    /** Null, with an error, if the token is no number. */
    static @Nullable ConstantValue read(SyntaxNode number, Diagnostics diagnostics) {
        Span span = number.token();
        String written = number.text();
        // Only a loop gives a number its sign.
        boolean negative = written.startsWith("-");
        try {
            if (written.length() <= LONGEST) {
                ConstantValue value = read(written.substring(negative ? 1 : 0).replace("_", ""), span, diagnostics);
                if (value == null || Limits.isInRange(value.number())) {
                    return value == null || !negative
                            ? value
                            : new ConstantValue(value.kind(), value.number().negate(), "");
                }
            }
            diagnostics.error(span, "the number " + span.quoted() + " is out of range");
        } catch (NumberFormatException e) {
            String hex = WritingAdvice.adviceOnHex(span.text());
            diagnostics.error(
                    span,
                    span.quoted() + " is not a number",
                    hex.isEmpty() ? "write it like 42, 0x2A, 4.2 or 42ms" : hex);
        }
        return null;
    }

    private static @Nullable ConstantValue read(String text, Span span, Diagnostics diagnostics) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.startsWith("0x") || lower.startsWith("0b")) {
            String digits = lower.substring(2, lower.length() - (lower.endsWith("l") ? 1 : 0));
            return ConstantValue.whole(new BigDecimal(new BigInteger(digits, lower.charAt(1) == 'x' ? 16 : 2)));
        }
        int end = text.length();
        while (end > 0 && (Character.isLetter(text.charAt(end - 1)) || text.charAt(end - 1) == '/')) {
            end--;
        }
        String digits = lower.substring(0, end);
        String suffix = text.substring(end);
        BigDecimal number = new BigDecimal(digits);
        long unit = Vocabulary.nanosecondsOf(suffix);
        if (unit > 0) {
            return ConstantValue.duration(number.multiply(BigDecimal.valueOf(unit)));
        }
        if (!suffix.isEmpty() && !suffix.equals("L")) {
            String hex = WritingAdvice.adviceOnHex(span.text());
            diagnostics.error(
                    span,
                    Diagnostics.quote(suffix) + " is not a unit of time",
                    "a duration is in " + Spelling.either(Vocabulary.UNITS)
                            + "; other numbers are written without their unit" + (hex.isEmpty() ? "" : ", and " + hex));
            return null;
        }
        if (digits.contains(".") || digits.contains("e")) {
            return ConstantValue.real(number);
        }
        if (digits.startsWith("0") && digits.matches("0+[1-7][0-7]+")) {
            BigInteger octal = new BigInteger(digits, 8);
            diagnostics.warning(
                    span,
                    span.quoted() + " is octal, as in Java, and means " + octal,
                    "drop the leading 0, or write 0x" + digits + " for hexadecimal");
            return ConstantValue.whole(new BigDecimal(octal));
        }
        return ConstantValue.whole(number);
    }
}
