package org.vespec.adapters.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Makes text from a recording fit for a message: short, and with nothing that a terminal would obey. */
public final class Excerpts {
    private static final int QUOTED_CHARS = 40;

    private Excerpts() {}

    public static String quote(byte[] text, int from, int to) {
        return quote(new String(text, from, Math.min(to - from, 4 * QUOTED_CHARS + 4), UTF_8));
    }

    public static String quote(String text) {
        return "'" + printable(text, QUOTED_CHARS) + "'";
    }

    public static String printable(String text, int maxChars) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), maxChars); i++) {
            char c = text.charAt(i);
            boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
            result.append(c == '\t' ? ' ' : hidden ? '?' : c);
        }
        return result.append(text.length() > maxChars ? "..." : "").toString();
    }
}
