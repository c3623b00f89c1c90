package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vespec.sheets.internal.Headings;

/**
 * A row of headings, and the rows below it that are not blank, down to the next row of other headings.
 *
 * @param above the titles that stand before the first table of a sheet
 * @param separator that of a CSV file; a tab for a workbook
 */
record ListTable(List<List<Cell>> above, List<Cell> headings, List<List<Cell>> rows, char separator) {
    /** Fewer known headings in a row may be chance. */
    static final int LEAST_SCORE = 4;

    /** How much a row reads like headings. Those that every list needs count double. */
    static int score(List<Cell> row, ListFormat format) {
        return Columns.headedBy(row, format).stream()
                .mapToInt(column -> column.isEssential() ? 2 : 1)
                .sum();
    }

    /** Empty if no row near the top reads like headings. */
    static List<ListTable> of(Sheet sheet, ListFormat format) {
        List<List<Cell>> all = sheet.rows();
        int at = firstHeadings(all, format);
        List<ListTable> tables = new ArrayList<>();
        while (at >= 0 && at < all.size()) {
            List<List<Cell>> above = tables.isEmpty() ? all.subList(0, at) : List.of();
            List<Cell> own = all.get(at);
            List<Cell> headings =
                    at > 0 && isHalf(all.get(at - 1), own, format) ? joined(all.get(at - 1), own, format) : own;
            if (++at < all.size() && isHalf(all.get(at), own, format)) {
                headings = joined(headings, all.get(at++), format);
            }
            List<List<Cell>> rows = new ArrayList<>();
            for (; at < all.size() && !headsAnother(all.get(at), own, format); at++) {
                if (!texts(all.get(at)).equals(texts(own))) {
                    rows.add(all.get(at));
                }
            }
            tables.add(new ListTable(above, headings, rows, sheet.separator()));
        }
        return tables;
    }

    private static int firstHeadings(List<List<Cell>> rows, ListFormat format) {
        int best = -1;
        int bestScore = LEAST_SCORE - 1;
        for (int row = 0; row < Math.min(rows.size(), Headings.TITLE_ROWS); row++) {
            if (isComplete(Columns.headedBy(rows.get(row), format))) {
                return row;
            }
            int score = score(rows.get(row), format);
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
        }
        return best;
    }

    /** The port may be given by section rows. */
    static boolean isComplete(Set<Column> columns) {
        return columns.contains(Column.NAME)
                && columns.contains(Column.TYPE)
                && columns.stream().anyMatch(Column::givesPlace);
    }

    /** Every signal has a place that starts with a digit, which spares most rows a closer look. */
    private static boolean headsAnother(List<Cell> row, List<Cell> headings, ListFormat format) {
        return row.stream().noneMatch(Cell::startsWithDigit)
                && !texts(row).equals(texts(headings))
                && isComplete(Columns.headedBy(row, format));
    }

    /** Whether a row heads columns that its neighbour leaves open, as "Byte" and "Bit" do below "Position". */
    private static boolean isHalf(List<Cell> row, List<Cell> neighbour, ListFormat format) {
        if (row.stream().anyMatch(Cell::startsWithDigit)) {
            return false;
        }
        boolean isBelow = row.get(0).row() > neighbour.get(0).row();
        return addsColumns(row, neighbour, format)
                ? isBelow || !isComplete(Columns.headedBy(neighbour, format))
                : isBelow && isRemarks(row);
    }

    private static boolean addsColumns(List<Cell> row, List<Cell> neighbour, ListFormat format) {
        Set<Column> own = Columns.headedBy(row, format);
        return own.size() >= 2 && !Columns.headedBy(neighbour, format).containsAll(own);
    }

    /** As a row of "(hex)" and "[bit]" below the headings is. */
    private static boolean isRemarks(List<Cell> row) {
        List<Cell> filled = row.stream()
                .filter(cell -> !cell.isEmpty() && !cell.isCovered())
                .toList();
        return !filled.isEmpty()
                && filled.stream()
                        .allMatch(cell -> cell.plain().matches("(?s)[(\\[].*[)\\]]")
                                || cell.text().chars().noneMatch(Character::isDigit) && HeadingText.isRemark(cell));
    }

    private static List<Cell> joined(List<Cell> upper, List<Cell> lower, ListFormat format) {
        boolean areRemarks = isRemarks(lower) && !addsColumns(lower, upper, format);
        List<Cell> joined = new ArrayList<>();
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            Cell below = i < lower.size() ? lower.get(i) : upper.get(i);
            Cell over = i < upper.size() ? upper.get(i) : below;
            if (below.isEmpty() || below.text().equals(over.text())) {
                joined.add(over);
            } else {
                joined.add(
                        areRemarks
                                ? over.part(over.text() + " (" + below.text().replaceAll("[()\\[\\]]", "") + ")")
                                : below);
            }
        }
        return joined;
    }

    private static List<String> texts(List<Cell> row) {
        int end = row.size();
        while (end > 0 && row.get(end - 1).isEmpty()) {
            end--;
        }
        return row.subList(0, end).stream().map(Cell::text).toList();
    }
}
