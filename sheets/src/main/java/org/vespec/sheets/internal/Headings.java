package org.vespec.sheets.internal;

import java.text.Normalizer;
import java.util.Locale;

/** Compares what people type in headings and keywords. */
public final class Headings {
    /** So many rows, not counting blank ones, may stand above the headings of a table. */
    public static final int TITLE_ROWS = 100;

    private Headings() {}

    /** Full-width letters, digits and brackets become the usual ones. */
    public static String narrow(String text) {
        StringBuilder narrow = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            narrow.append(c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c == '\u3000' ? ' ' : c);
        }
        return narrow.toString();
    }

    /** Letter case counts only in the first letter, where it tells milli from mega. */
    public static boolean areOneUnit(String one, String other) {
        String first = bareUnit(one);
        String second = bareUnit(other);
        return first.equalsIgnoreCase(second) && first.startsWith("M") == second.startsWith("M");
    }

    private static String bareUnit(String unit) {
        return Normalizer.normalize(unit, Normalizer.Form.NFKC).replaceAll("[\\s^\\[\\]()]", "");
    }

    /** The letters and digits of a text, in lower case and without accents. */
    public static String word(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < plain.length(); i += Character.charCount(plain.codePointAt(i))) {
            if (Character.isLetterOrDigit(plain.codePointAt(i))) {
                word.appendCodePoint(plain.codePointAt(i));
            }
        }
        return word.toString();
    }
}
