package org.vespec.lang.internal.signal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetRow;
import org.vespec.sheets.internal.xlsx.WorkbookFile;
import org.vespec.sheets.internal.xlsx.WorkbookFile.Tab;
import org.vespec.sheets.internal.xlsx.WorksheetRows;

/** Reads the sheets of a workbook that an import names, or else those that have known headings. */
final class WorkbookSheets {
    /** For all sheets together, since they are held in memory. Empty cells before the last of a row count. */
    private static final int MOST_CELLS = 1_000_000;

    private static final int MOST_CHARACTERS = 16_000_000;
    private static final int MOST_SHEET_BYTES = 256 << 20;

    private final Path path;
    private final ListFormat format;
    private final ToIntFunction<SheetRow> score;
    private long cells;
    private long characters;

    WorkbookSheets(Path path, ListFormat format, ToIntFunction<SheetRow> score) {
        this.path = path;
        this.format = format;
        this.score = score;
    }

    List<Sheet> read(Diagnostics diagnostics) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (WorkbookFile book = WorkbookFile.open(path)) {
            List<String> names = book.tabs().stream().map(Tab::name).toList();
            for (ListFormat.Stated stated : format.sheets()) {
                if (names.stream().noneMatch(stated::matches)) {
                    diagnostics.error(
                            stated.place(),
                            "the workbook has no sheet " + Diagnostics.quote(stated.text()),
                            Spelling.didYouMeanOrList(stated.text(), names));
                }
            }
            for (Tab tab : book.tabs()) {
                if (format.sheets().isEmpty() || isNamed(tab, names)) {
                    try (WorksheetRows rows = book.rows(tab, MOST_SHEET_BYTES)) {
                        add(tab, rows, sheets);
                    }
                }
            }
        }
        return sheets;
    }

    private boolean isNamed(Tab tab, List<String> names) {
        return format.sheets().stream()
                .anyMatch(stated ->
                        names.contains(stated.text()) ? stated.text().equals(tab.name()) : stated.matches(tab.name()));
    }

    private void add(Tab tab, WorksheetRows reader, List<Sheet> sheets) throws IOException {
        List<SheetRow> rows = new ArrayList<>();
        boolean isWanted = !format.sheets().isEmpty();
        long cellsBefore = cells;
        for (SheetRow row = reader.next(); row != null; row = reader.next()) {
            rows.add(row);
            characters +=
                    row.cells().stream().mapToInt(cell -> cell.text().length()).sum();
            spend(row.cells().size());
            isWanted = isWanted || score.applyAsInt(row) >= ListTable.LEAST_SCORE;
            if (!isWanted && rows.size() == Headings.TITLE_ROWS) {
                break;
            }
        }
        if (!isWanted) {
            cells = cellsBefore;
            return;
        }
        Sheet sheet = SheetGrid.of(path.toString(), tab.name(), rows);
        // Each blank row takes a character too.
        characters += rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
        spend(SheetGrid.fillMerged(sheet, reader.merges(), MOST_CELLS - cells));
        sheets.add(sheet);
    }

    private void spend(long more) throws IOException {
        cells += more;
        if (cells > MOST_CELLS || characters > MOST_CHARACTERS) {
            throw new IOException("its lists have more than "
                    + (cells > MOST_CELLS ? MOST_CELLS + " cells" : MOST_CHARACTERS + " characters")
                    + ", the limit; name fewer sheets with Sheet:");
        }
    }
}
