package org.vespec.lang.internal.diagnostic;

import org.jspecify.annotations.Nullable;
import org.vespec.sheets.internal.SheetRow;

/**
 * A place in a source file, as an index into its text.
 *
 * @param round null outside loops and templates
 */
public record Position(
        SourceFile file, int offset, @Nullable Round round) {
    public Position(SourceFile file, int offset) {
        this(file, offset, null);
    }

    /** Counted from 1. */
    public int line() {
        return file.lineOf(offset);
    }

    /** Counted from 1, in code points or, on a sheet, in cells. */
    public int column() {
        if (file.sheet() != null) {
            return file.text().substring(file.startOf(line()), offset).split("\t", -1).length;
        }
        return file.text().codePointCount(file.startOf(line()), offset) + 1;
    }

    public Position plus(int characters) {
        return new Position(file, Math.min(offset + characters, file.text().length()), round);
    }

    public String fileAndLine() {
        return file.name() + ":" + line() + (sheetName().isEmpty() ? "" : " (" + sheetName() + ")");
    }

    /** How a message starts that is about a cell; empty in a text. */
    String cellPrefix() {
        return file.sheet() == null
                ? ""
                : (sheetName().isEmpty() ? "" : sheetName() + ", ") + "cell " + SheetRow.letters(column() - 1) + line()
                        + ": ";
    }

    private String sheetName() {
        String sheet = file.sheet();
        return sheet == null || sheet.isEmpty() ? "" : "sheet " + Diagnostics.quote(sheet);
    }

    @Override
    public String toString() {
        return file.name() + ":" + line() + ":" + column();
    }
}
