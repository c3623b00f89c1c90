package org.vespec.sheets.internal;

import java.text.Normalizer;

/**
 * One cell as it was read.
 *
 * @param text what a person sees, without surrounding space. A number has its format's leading zeros and unit, but all
 *     of its digits: a narrow column must not round a scale
 * @param stored for a number, date or time of a workbook, the decimal that the file holds; a date counts days from
 *     1970. Empty for other cells
 * @param isStruck whether all its text is struck through
 */
public record SheetCell(Kind kind, String text, String stored, boolean isStruck) {
    public static final SheetCell EMPTY = new SheetCell(Kind.TEXT, "", "", false);

    /** All cells of a CSV file are text. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A date, with or without a time of day. */
        DATE,
        /** A time of day or a duration. */
        TIME,
        /** An error value such as #REF!. */
        ERROR,
        /** A formula whose result the file does not hold; its text starts with =. */
        UNCALCULATED
    }

    /** A cell of text, without what typing and pasting leave in it unseen. */
    public static SheetCell ofText(String typed) {
        return typed.isEmpty() ? EMPTY : new SheetCell(Kind.TEXT, clean(typed), "", false);
    }

    private static String clean(String typed) {
        for (int i = 0; i < typed.length(); i++) {
            if (typed.charAt(i) < ' ' || typed.charAt(i) > '~') {
                return Normalizer.normalize(typed, Normalizer.Form.NFC)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .replace("\u200B", "")
                        .replace("\uFEFF", "")
                        .replace("\u001A", "")
                        .replace('−', '-')
                        .replace('–', '-')
                        .strip();
            }
        }
        return typed.strip();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public SheetCell struck() {
        return new SheetCell(kind, text, stored, true);
    }

    /** Why the cell has no value, or empty if it has one. */
    public String defect() {
        return switch (kind) {
            case ERROR -> "holds the error " + text;
            case UNCALCULATED -> "holds a formula that was never calculated; open the workbook and save it again";
            default -> "";
        };
    }
}
