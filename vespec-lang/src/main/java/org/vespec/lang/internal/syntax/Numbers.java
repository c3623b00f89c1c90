package org.vespec.lang.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;

/** Reads written numbers and durations, exactly. */
public final class Numbers {
    private static final int LONGEST = 100;
    private static final int LARGEST_EXPONENT = 300;
    private static final List<String> UNIT_NAMES = List.of("ns", "us", "ms", "s", "min", "h");
    private static final Map<String, Long> UNITS = Map.of(
            "ns", 1L,
            "us", 1_000L,
            "µs", 1_000L,
            "μs", 1_000L,
            "ms", 1_000_000L,
            "s", 1_000_000_000L,
            "min", 60_000_000_000L,
            "h", 3_600_000_000_000L);

    private Numbers() {}

    static boolean isUnit(String word) {
        return UNITS.containsKey(word);
    }

    /** Whether exact arithmetic on a value stays cheap, and a double can stand for it. */
    public static boolean isInRange(BigDecimal value) {
        return Math.abs((long) value.precision() - value.scale()) <= LARGEST_EXPONENT;
    }

    /** Null, with an error, if the token is no number. */
    public static @Nullable Value read(Lexeme token, Diagnostics diagnostics) {
        Span span = token.span();
        StringBuilder written = new StringBuilder();
        for (Lexeme piece = token; !piece.isAt(token.last.next); piece = piece.next) {
            written.append(piece.getText());
        }
        try {
            if (written.length() <= LONGEST) {
                Value value = read(written.toString().replace("_", ""), span, diagnostics);
                if (value == null || isInRange(value.number())) {
                    return value;
                }
            }
            diagnostics.error(span, "the number " + span.quoted() + " is out of range");
        } catch (NumberFormatException e) {
            String hex = Habits.adviceOnHex(span.text());
            diagnostics.error(
                    span,
                    span.quoted() + " is not a number",
                    hex.isEmpty() ? "write it like 42, 0x2A, 4.2 or 42ms" : hex);
        }
        return null;
    }

    private static @Nullable Value read(String text, Span span, Diagnostics diagnostics) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.startsWith("0x") || lower.startsWith("0b")) {
            String digits = lower.substring(2, lower.length() - (lower.endsWith("l") ? 1 : 0));
            return Value.whole(new BigDecimal(new BigInteger(digits, lower.charAt(1) == 'x' ? 16 : 2)));
        }
        int end = text.length();
        while (Character.isLetter(text.charAt(end - 1)) || text.charAt(end - 1) == '/') {
            end--;
        }
        String digits = lower.substring(0, end);
        String suffix = text.substring(end);
        BigDecimal number = new BigDecimal(digits);
        Long unit = UNITS.get(suffix);
        if (unit != null) {
            return Value.duration(number.multiply(BigDecimal.valueOf(unit)));
        }
        if (!suffix.isEmpty() && !suffix.equals("L")) {
            String hex = Habits.adviceOnHex(span.text());
            diagnostics.error(
                    span,
                    Diagnostics.quote(suffix) + " is not a unit of time",
                    "a duration is in " + Spelling.either(UNIT_NAMES) + "; other numbers are written without their unit"
                            + (hex.isEmpty() ? "" : ", and " + hex));
            return null;
        }
        if (digits.contains(".") || digits.contains("e")) {
            return Value.real(number);
        }
        if (digits.startsWith("0") && digits.matches("0+[1-7][0-7]+")) {
            BigInteger octal = new BigInteger(digits, 8);
            diagnostics.warning(
                    span,
                    span.quoted() + " is octal, as in Java, and means " + octal,
                    "drop the leading 0, or write 0x" + digits + " for hexadecimal");
            return Value.whole(new BigDecimal(octal));
        }
        return Value.whole(number);
    }
}
