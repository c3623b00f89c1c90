package org.vespec.lang.internal.signal;

import java.util.Locale;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * A cell of a signal list.
 *
 * @param text without quotes or surrounding space
 * @param row as a spreadsheet numbers it
 */
record Cell(String text, Span span, int row) {
    /** Why a row cannot be read. It has been reported, and the next row can be tried. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        Fault() {
            super(null, null, false, false);
        }
    }

    /** Lists mark an empty cell with a dash, too. */
    boolean isEmpty() {
        return text.isEmpty() || text.equals("-") || text.equalsIgnoreCase("n/a");
    }

    /** Its letters and digits, in lower case. */
    String word() {
        return wordOf(text);
    }

    static String wordOf(String text) {
        StringBuilder word = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(word::appendCodePoint);
        return word.toString();
    }

    String quoted() {
        return Diagnostics.quote(text);
    }

    String prefix() {
        return "row " + row + ": ";
    }

    Fault fault(Diagnostics diagnostics, String message, String hint) {
        diagnostics.error(span, prefix() + message, hint);
        return new Fault();
    }
}
