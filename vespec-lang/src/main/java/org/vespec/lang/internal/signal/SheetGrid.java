package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;
import org.vespec.sheets.internal.xlsx.WorksheetRows.Merge;

/** Writes rows out as a text, so that a cell has a place as a word of a spec has, and a message can show its row. */
final class SheetGrid {
    private SheetGrid() {}

    static Sheet of(String file, String name, List<SheetRow> rows) {
        StringBuilder text = new StringBuilder();
        List<int[]> starts = new ArrayList<>();
        long line = 1;
        for (SheetRow row : rows) {
            text.append("\n".repeat((int) (row.number() - line)));
            line = row.number();
            int[] start = new int[row.cells().size()];
            for (int i = 0; i < start.length; i++) {
                start[i] = text.append(i == 0 ? "" : "\t").length();
                text.append(row.cell(i).text().replace('\t', ' ').replace('\n', ' '));
            }
            starts.add(start);
        }
        SourceFile source = new SourceFile(file, text.toString(), name);
        List<List<Cell>> placed = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            SheetRow row = rows.get(r);
            List<Cell> cells = new ArrayList<>();
            for (int start : starts.get(r)) {
                SheetCell cell = row.cell(cells.size());
                cells.add(new Cell(
                        cell, Span.of(source, start, start + cell.text().length()), (int) row.number(), false));
            }
            placed.add(cells);
        }
        return new Sheet(name, source, '\t', placed);
    }

    /**
     * Gives the content of a merged cell to the rows that it covers. Not to the columns: there it is a title, or stands
     * for its first column.
     *
     * @return how many cells it has made; it gives up once they are more than the most
     */
    static long fillMerged(Sheet sheet, List<Merge> merges, long most) {
        long made = 0;
        NavigableMap<Integer, List<Cell>> byNumber = new TreeMap<>();
        sheet.rows().forEach(row -> byNumber.put(row.get(0).row(), row));
        for (Merge merge : merges) {
            List<Cell> top = byNumber.get(merge.top());
            if (top == null || merge.left() >= top.size() || merge.bottom() < merge.top()) {
                continue;
            }
            Cell shown = top.get(merge.left());
            for (List<Cell> row :
                    byNumber.subMap(merge.top(), false, merge.bottom(), true).values()) {
                made += Math.max(1, merge.left() + 1 - row.size());
                if (made > most) {
                    return made;
                }
                Cell first = row.get(0);
                Cell empty = first.blank();
                while (row.size() <= merge.left()) {
                    row.add(empty);
                }
                Span place = merge.left() == 0 ? first.span() : shown.span();
                row.set(merge.left(), new Cell(shown.content(), place, first.row(), true));
            }
        }
        return made;
    }
}
