package org.vespec.lang.internal.javacode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaType;

/** Reads Java's literals, and the patterns of {@code String.format}. */
final class JavaLiterals {
    private static final Pattern WHOLE =
            Pattern.compile("(0x|0b|0(?=[_0-7])_*|)(\\p{XDigit}(?:[\\p{XDigit}_]*\\p{XDigit})?)(l?)");
    private static final Pattern DECIMAL = Pattern.compile("(?:0|[1-9][\\d_]*)l?");
    private static final Pattern REAL = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)[fd]?");
    private static final Pattern CONVERSION = Pattern.compile("%(?:(0?)([1-9]\\d?))?([dxXs%])");

    private JavaLiterals() {}

    /** Whether this is 2147483648 or its like as a long, which can stand only after a minus sign. */
    static boolean isBeyondGreatest(String text) {
        return text.equals("2147483648") || text.equalsIgnoreCase("9223372036854775808L");
    }

    static JavaExpression read(String text, Span place) {
        if (text.equals("true") || text.equals("false")) {
            return new JavaExpression.BooleanLiteral(text.equals("true"));
        }
        try {
            if (text.startsWith("\"") && !text.startsWith("\"\"\"")) {
                return new JavaExpression.TextLiteral(
                        text.substring(1, text.length() - 1).translateEscapes());
            }
            return number(text.toLowerCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new JavaCursor.Untyped(place, "write a plain number, or a text on one line in double quotes");
        }
    }

    private static JavaExpression number(String text) {
        Matcher real = REAL.matcher(text);
        if (real.matches() && !text.chars().allMatch(Character::isDigit)) {
            boolean single = text.endsWith("f");
            double value = single ? Float.parseFloat(text) : Double.parseDouble(text);
            if (Double.isInfinite(value) || value == 0 && new BigDecimal(real.group(1)).signum() != 0) {
                throw new NumberFormatException(text);
            }
            return new JavaExpression.RealLiteral(value, single ? JavaType.FLOAT : JavaType.DOUBLE);
        }
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()
                || whole.group(1).isEmpty() && !DECIMAL.matcher(text).matches()) {
            throw new NumberFormatException(text);
        }
        int radix = switch (whole.group(1)) {
            case "" -> 10;
            case "0x" -> 16;
            case "0b" -> 2;
            default -> 8;
        };
        String digits = whole.group(2).replace("_", "");
        boolean hex = radix != 10;
        return whole.group(3).isEmpty()
                ? new JavaExpression.WholeLiteral(
                        hex ? Integer.parseUnsignedInt(digits, radix) : Integer.parseInt(digits), JavaType.INT, hex)
                : new JavaExpression.WholeLiteral(
                        hex ? Long.parseUnsignedLong(digits, radix) : Long.parseLong(digits), JavaType.LONG, hex);
    }

    /** {@code String.format}, as the pieces of its result. */
    static JavaExpression format(List<JavaExpression> arguments, Span place) {
        if (arguments.isEmpty() || !(arguments.get(0) instanceof JavaExpression.TextLiteral literal)) {
            throw unknownFormat(place);
        }
        String pattern = literal.value();
        List<JavaExpression> parts = new ArrayList<>();
        Matcher conversion = CONVERSION.matcher(pattern);
        int next = 1;
        int from = 0;
        for (int at = pattern.indexOf('%'); at >= 0; at = pattern.indexOf('%', from)) {
            if (!conversion.region(at, pattern.length()).lookingAt()) {
                throw unknownFormat(place);
            }
            boolean percent = conversion.group().equals("%%");
            addText(pattern.substring(from, percent ? at + 1 : at), parts);
            if (!percent) {
                if (next == arguments.size()) {
                    throw unknownFormat(place);
                }
                parts.add(converted(conversion, arguments.get(next++), place));
            }
            from = conversion.end();
        }
        if (next < arguments.size()) {
            throw unknownFormat(place);
        }
        addText(pattern.substring(from), parts);
        return parts.isEmpty() ? literal : new JavaExpression.Concatenation(List.copyOf(parts));
    }

    private static void addText(String text, List<JavaExpression> parts) {
        if (!text.isEmpty()) {
            parts.add(new JavaExpression.TextLiteral(text));
        }
    }

    private static JavaExpression converted(Matcher conversion, JavaExpression value, Span place) {
        char letter = conversion.group(3).charAt(0);
        String width = conversion.group(2);
        if (letter == 's' && width == null) {
            return value;
        }
        if (letter == 's' || letter == '%' || value.type() != JavaType.INT && value.type() != JavaType.LONG) {
            throw unknownFormat(place);
        }
        return new JavaExpression.Digits(
                value, letter, width == null ? 0 : Integer.parseInt(width), "0".equals(conversion.group(1)));
    }

    private static JavaCursor.Untyped unknownFormat(Span place) {
        return new JavaCursor.Untyped(
                place, "write the pattern out, for texts and whole numbers only, or join the parts with +");
    }
}
