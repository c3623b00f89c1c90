package org.vespec.lang.internal.signal;

import java.util.Locale;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetCell;

/**
 * A cell of a list, with its place.
 *
 * @param row as a spreadsheet numbers it
 * @param isCovered whether it is merged with the cell above, whose content it has
 */
record Cell(SheetCell content, Span span, int row, boolean isCovered) {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{Nd}_$]+");

    /** Why a row cannot be read. Once it is reported, the next row can be tried. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Cell cell;
        private final String hint;

        private Fault(Cell cell, String message, String hint) {
            super(message, null, false, false);
            this.cell = cell;
            this.hint = hint;
        }

        void report(Diagnostics diagnostics) {
            diagnostics.error(cell.span, cell.prefix() + getMessage(), hint);
        }

        void warn(Diagnostics diagnostics, String consequence) {
            cell.warn(diagnostics, getMessage() + ", " + consequence, hint);
        }
    }

    String text() {
        return content.text();
    }

    /** Its text in lower case, with none of the full-width forms that a Chinese keyboard gives. */
    String plain() {
        return Headings.narrow(text()).toLowerCase(Locale.ROOT);
    }

    /** Lists mark an empty cell with a dash, too. */
    boolean isEmpty() {
        return text().isEmpty() || text().equals("-") || text().equals("—") || text().equals("/") || isNotApplicable();
    }

    boolean isNotApplicable() {
        return text().equalsIgnoreCase("n/a");
    }

    boolean startsWithDigit() {
        return !text().isEmpty() && Character.isDigit(text().charAt(0));
    }

    /** Whether a workbook holds it as a number, so that its decimal mark is beyond doubt. */
    boolean isNumber() {
        return content.kind() == SheetCell.Kind.NUMBER;
    }

    /** Its letters and digits, in lower case and without accents. */
    String word() {
        return Headings.word(text());
    }

    /** "Door 1 closed" is Door_1_closed in rules. */
    String identifier() {
        String joined = String.join(
                "_",
                NOT_IN_A_NAME
                        .splitAsStream(text())
                        .filter(part -> !part.isEmpty())
                        .toList());
        return joined.isEmpty() || Character.isDigit(joined.charAt(0)) ? "_" + joined : joined;
    }

    /** A piece of its text, at the same place. */
    Cell part(String piece) {
        return new Cell(new SheetCell(content.kind(), piece.strip(), "", false), span, row, isCovered);
    }

    /** An empty cell at the same place, for a column that the row does not have. */
    Cell blank() {
        return new Cell(SheetCell.EMPTY, new Span(span.start(), 0), row, false);
    }

    /** Itself, if it has a value that can be relied on. */
    Cell sound() {
        if (!content.defect().isEmpty()) {
            throw fault("this cell " + content.defect(), "");
        }
        if (content.isStruck() && !isEmpty()) {
            throw fault(quoted() + " is struck through, but the name in its row is not", "");
        }
        return this;
    }

    String quoted() {
        return Diagnostics.quote(text());
    }

    /** A place on a sheet names its cell by itself. */
    String prefix() {
        return span.start().file().sheet() == null ? "row " + row + ": " : "";
    }

    Fault fault(String message, String hint) {
        return new Fault(this, message, hint);
    }

    void warn(Diagnostics diagnostics, String message, String hint) {
        diagnostics.warning(span, prefix() + message, hint);
    }
}
