package org.vespec.runtime.generated;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code String.format} for the patterns of the common Java, in any locale and at a fraction of its cost. */
final class PlainFormat {
    private PlainFormat() {}

    /** The compiler has checked the pattern against the values. */
    static String format(String pattern, @Nullable Object... values) {
        StringBuilder text = new StringBuilder(pattern.length() + Long.BYTES);
        int next = 0;
        int from = 0;
        for (int at = pattern.indexOf('%'); at >= 0; at = pattern.indexOf('%', from)) {
            text.append(pattern, from, at++);
            boolean zeros = pattern.charAt(at) == '0';
            int width = 0;
            while (Character.isDigit(pattern.charAt(at))) {
                width = 10 * width + pattern.charAt(at++) - '0';
            }
            char conversion = pattern.charAt(at);
            String value = conversion == '%' ? "%" : converted(values[next++], conversion);
            int sign = zeros && value.startsWith("-") ? 1 : 0;
            text.append(value, 0, sign);
            for (int i = value.length(); i < width; i++) {
                text.append(zeros ? '0' : ' ');
            }
            text.append(value, sign, value.length());
            from = at + 1;
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    private static String converted(@Nullable Object value, char conversion) {
        if (conversion == 's' || conversion == 'd' || !(value instanceof Number number)) {
            return String.valueOf(value);
        }
        String hex =
                value instanceof Long ? Long.toHexString(number.longValue()) : Integer.toHexString(number.intValue());
        return conversion == 'X' ? hex.toUpperCase(Locale.ROOT) : hex;
    }
}
