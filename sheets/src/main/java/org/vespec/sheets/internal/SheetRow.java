package org.vespec.sheets.internal;

import java.util.List;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param cells from column A on; those at the end may be missing if they are empty
 */
public record SheetRow(long number, List<SheetCell> cells) {
    /** The most that a sheet of a workbook holds. */
    public static final int MOST_ROWS = 1_048_576;

    public static final int MOST_COLUMNS = 16_384;

    public SheetCell cell(int column) {
        return column < cells.size() ? cells.get(column) : SheetCell.EMPTY;
    }

    public boolean isBlank() {
        for (SheetCell cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The letters of a column that is counted from 0: A to Z, then AA. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
