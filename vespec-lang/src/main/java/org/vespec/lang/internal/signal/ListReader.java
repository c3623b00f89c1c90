package org.vespec.lang.internal.signal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;
import org.vespec.sheets.internal.xlsx.WorkbookFile;

/** Reads the signals and requirements of an imported CSV file or workbook. */
public final class ListReader {
    /** The rows that could be read. The others are errors. */
    public record Content(
            List<SignalDraft> signals, List<ListedRequirement> requirements, List<ListedSafePort> safePorts) {}

    private final ListFormat format;
    private final Diagnostics diagnostics;
    private final ListedSignals signals = new ListedSignals();
    private final List<ListedRequirement> requirements = new ArrayList<>();
    private final @Nullable SafeColumns safe;
    private final Set<String> labels = new LinkedHashSet<>();

    /** For cells that are only looked at. */
    private final Span start;

    private ListReader(Path path, ListFormat format, boolean readsSafePorts, Diagnostics diagnostics) {
        safe = readsSafePorts ? new SafeColumns() : null;
        this.format = format;
        this.diagnostics = diagnostics;
        this.start = Span.of(new SourceFile(path.toString(), ""), 0, 0);
    }

    /** The bytes are those of the file. */
    public static Content read(
            Path path, byte[] bytes, ListFormat format, boolean readsSafePorts, Diagnostics diagnostics) {
        ListReader reader = new ListReader(path, format, readsSafePorts, diagnostics);
        int errors = diagnostics.errorCount();
        try {
            List<Sheet> sheets = reader.sheets(path, bytes);
            if (diagnostics.errorCount() == errors || !sheets.isEmpty()) {
                reader.readAll(sheets);
            }
        } catch (IOException e) {
            diagnostics.error(format.place(), "cannot read " + path + ": " + e.getMessage());
        }
        return new Content(
                reader.signals.settled(diagnostics),
                reader.requirements,
                reader.safe == null ? List.of() : reader.safe.ports(diagnostics));
    }

    private List<Sheet> sheets(Path path, byte[] bytes) throws IOException {
        if (WorkbookFile.startsLikeOne(bytes)) {
            return new WorkbookSheets(path, format, this::score).read(diagnostics);
        }
        if (!format.sheets().isEmpty()) {
            diagnostics.error(format.sheets().get(0).place(), path + " is not a workbook, so it has no sheets");
            return List.of();
        }
        return List.of(CsvSheet.read(path.toString(), bytes, format, this::score, diagnostics));
    }

    private int score(SheetRow row) {
        List<Cell> cells = new ArrayList<>();
        for (SheetCell cell : row.cells()) {
            cells.add(new Cell(cell, start, 0, false));
        }
        return Math.max(ListTable.score(cells, format), RequirementList.score(cells, format));
    }

    /** Unless the import names its sheets, those that hold something else are left out. */
    private void readAll(List<Sheet> sheets) {
        boolean isChosen = !format.sheets().isEmpty();
        List<Sheet> others = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<ListTable> tables = ListTable.of(sheet, format);
            int headings = RequirementList.headings(sheet, format);
            if (!tables.isEmpty()
                    && ListTable.isComplete(Columns.headedBy(tables.get(0).headings(), format))) {
                readSignals(sheet, tables);
            } else if (headings >= 0) {
                noteLabels(sheet.rows().get(headings));
                requirements.addAll(RequirementList.read(sheet, headings, format, diagnostics));
            } else {
                others.add(sheet);
            }
        }
        boolean hasList = others.size() < sheets.size();
        for (Sheet sheet : others) {
            explain(sheet, isChosen || !hasList);
        }
        if (sheets.isEmpty()) {
            lacksHeadings(format.place(), "no sheet of this workbook has a row of headings");
        } else if (hasList) {
            checkSettingsAreUsed();
        }
    }

    private void readSignals(Sheet sheet, List<ListTable> tables) {
        ListFormat.Bits bits = format.bits();
        tables.forEach(table -> noteLabels(table.headings()));
        if (bits == null) {
            diagnostics.error(
                    format.place(),
                    format.place().quoted() + " has no Bits setting, which says how the list numbers bits",
                    "add { Bits: Offset; } if one column counts bits from the start of the port; for bytes or 16-bit"
                            + " words with a bit, write ByteLsb0 or WordLsb0 if bit 0 is the least significant, and"
                            + " ByteMsb0 or WordMsb0 if it is the most significant");
            return;
        }
        PortSections ports = new PortSections(sheet, format, diagnostics);
        try {
            for (ListTable table : tables) {
                new SignalList(table, format, bits, ports, diagnostics).readInto(signals, safe);
            }
        } catch (Cell.Fault inHeadings) {
            inHeadings.report(diagnostics);
        }
    }

    /** Says what a sheet lacks to be a list: as an error if it has to be one, as a warning if it nearly is. */
    private void explain(Sheet sheet, boolean isNeeded) {
        List<ListTable> tables = ListTable.of(sheet, format);
        if (tables.isEmpty()) {
            if (isNeeded) {
                lacksHeadings(Span.of(sheet.file(), 0, 0), "this signal list has no row of headings");
            }
            return;
        }
        List<Cell> headings = tables.get(0).headings();
        Set<Column> found = Columns.headedBy(headings, format);
        Column missing =
                !found.contains(Column.NAME) ? Column.NAME : !found.contains(Column.TYPE) ? Column.TYPE : place();
        Cell.Fault fault = Columns.lacks(headings, missing);
        if (isNeeded) {
            fault.report(diagnostics);
        } else if (found.stream().anyMatch(Column::givesPlace)
                || found.stream().filter(Column::isEssential).count() >= 3) {
            fault.warn(
                    diagnostics, "so this sheet is not read; if it holds no signals, name those that do with Sheet:");
        }
    }

    private Column place() {
        int groupBits = format.bits() == null ? 1 : format.bits().groupBits;
        return groupBits == 1 ? Column.OFFSET : groupBits == Byte.SIZE ? Column.BYTE : Column.WORD;
    }

    private void lacksHeadings(Span place, String message) {
        diagnostics.error(
                place,
                message,
                "signals need the columns Name, Port, Type, and Offset or Byte and Bit; requirements need Id and Sentence."
                        + " Name other headings in the import, as in Columns: Name = \"Tag\", Type = \"Kind\"; and, unless"
                        + " the file is UTF-8 or Windows-1252, its Encoding:");
    }

    private void noteLabels(List<Cell> headings) {
        for (int i = 0; i < headings.size(); i++) {
            labels.add(Columns.label(headings, i));
        }
    }

    /** A misspelt heading would leave its column unread. */
    private void checkSettingsAreUsed() {
        for (ListFormat.Stated stated : format.columns().values()) {
            if (labels.stream().noneMatch(stated::matches)) {
                diagnostics.error(
                        stated.place(),
                        "the list has no column " + Diagnostics.quote(stated.text()),
                        Spelling.didYouMeanOrList(stated.text(), labels));
            }
        }
    }
}
