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
