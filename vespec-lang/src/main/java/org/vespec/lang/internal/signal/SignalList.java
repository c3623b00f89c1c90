package org.vespec.lang.internal.signal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.sheets.internal.SheetCell;

/** Reads the signals of one table, one a row. */
final class SignalList {
    private static final Pattern UNUSED = Pattern.compile(
            "|reserved?|spare|unused|notused|free|reserviert|unbenutzt|nichtbelegt|nonutilise|预留|保留|备用|未使用|未用");

    private final ListTable table;
    private final Diagnostics diagnostics;
    private final PortSections ports;
    private final Columns columns;
    private final Placement placement;
    private final Sizes sizes;
    private final Scaling scaling;
    private final Multiplexing multiplexing;

    /** Throws {@link Cell.Fault} if the headings are at fault. */
    SignalList(ListTable table, ListFormat format, ListFormat.Bits bits, PortSections ports, Diagnostics diagnostics) {
        this.table = table;
        this.diagnostics = diagnostics;
        this.ports = ports;
        this.columns = new Columns(table.headings(), format, bits, diagnostics);
        List<List<Cell>> signals =
                table.rows().stream().filter(this::holdsSignal).toList();
        new RemarkCheck(columns, format, bits).run(diagnostics);
        UnreadColumns.doubtScale(columns, signals);
        UnreadColumns.warn(columns, signals, diagnostics);
        this.placement = new Placement(columns, format, bits);
        this.sizes = new Sizes(columns, table, format);
        this.scaling = new Scaling(columns, table, format, diagnostics);
        this.multiplexing = new Multiplexing(columns);
    }

    /** Adds the rows that can be read. The others are errors. The columns of safe ports are read only if they are wanted. */
    void readInto(ListedSignals signals, @Nullable SafeColumns safe) {
        boolean hasPortColumn = columns.has(Column.PORT);
        ports.begin(table, hasPortColumn);
        List<List<Cell>> rows = table.rows();
        for (int i = 0; i < rows.size(); i++) {
            List<Cell> row = rows.get(i);
            Cell port = columns.cell(row, Column.PORT);
            if (hasPortColumn && port.text().equals(columns.heading(Column.PORT).text())) {
                continue;
            }
            boolean holdsSignal = holdsSignal(row);
            if (isNote(row) && !goesOn(row)) {
                ports.note(row, hasPortColumn);
            }
            ports.pass(port, !isNote(row));
            if (holdsSignal && !hasPortColumn && !ports.hasPort()) {
                throw Columns.lacks(table.headings(), Column.PORT);
            }
            try {
                if (holdsSignal) {
                    signals.add(draft(row, rows.subList(i + 1, rows.size())), multiplexing.of(row));
                }
                if (safe != null
                        && !row.get(0).text().startsWith("#")
                        && !columns.cell(row, Column.NAME).content().isStruck()) {
                    safe.add(row, columns, () -> ports.port(port, columns));
                }
            } catch (Cell.Fault fault) {
                fault.report(diagnostics);
            }
        }
        if (safe == null && columns.has(Column.SMI)) {
            columns.heading(Column.SMI)
                    .warn(
                            diagnostics,
                            "the safe ports of this list are not checked",
                            "add import sdt; to the spec, or " + columns.ignoring(columns.index(Column.SMI))
                                    + " to the import");
        }
        if (rows.isEmpty()) {
            diagnostics.warning(table.headings().get(0).span(), "the list has no rows below its headings", "");
        }
    }

    static boolean isUnused(Cell name) {
        return UNUSED.matcher(name.word()).matches();
    }

    /** A subtitle, a remark or a total. */
    private boolean isNote(List<Cell> row) {
        Cell type = columns.cell(row, Column.TYPE);
        Cell place = columns.cell(row, Column.OFFSET);
        Cell name = columns.cell(row, Column.NAME);
        boolean isSection =
                !CellNumbers.isWhole(place) && SignalType.named(type.text()) == null && PortSections.opensPort(row);
        return isSection || type.isEmpty() && (place.isEmpty() || name.word().matches("(total|summe|合计).*"));
    }

    private boolean holdsSignal(List<Cell> row) {
        Cell name = columns.cell(row, Column.NAME);
        boolean isComment =
                row.get(0).text().startsWith("#") && row.get(0).content().kind() != SheetCell.Kind.ERROR;
        return !isNote(row) && !isComment && !isUnused(name) && !name.content().isStruck() && !goesOn(row);
    }

    /** Whether the row only adds to the signal above: a further value, or the second byte of a merged word. */
    private boolean goesOn(List<Cell> row) {
        Cell name = columns.cell(row, Column.NAME);
        Cell type = columns.cell(row, Column.TYPE);
        boolean hasOwnType = !type.isEmpty() && !type.isCovered();
        return !hasOwnType
                && (name.isCovered()
                        || name.isEmpty()
                                && !columns.cell(row, Column.VALUES).isEmpty()
                                && columns.cell(row, Column.OFFSET).isEmpty());
    }

    private SignalDraft draft(List<Cell> row, List<List<Cell>> below) {
        for (Cell extra : row.subList(Math.min(row.size(), table.headings().size()), row.size())) {
            if (!extra.isEmpty() && table.separator() == ',') {
                throw extra.fault(
                        "the row has more cells than there are headings",
                        "a cell that holds a comma, such as 0,01, needs quotes");
            }
        }
        Cell name = columns.cell(row, Column.NAME).sound();
        SignalType type = sizes.type(row);
        int port = ports.port(columns.cell(row, Column.PORT), columns);
        int portBytes = sizes.portBytes(row);
        int offset = placement.offset(row, type.bits());
        Scaling.OfRow scaled = scaling.of(row, type);
        SignalDraft draft = new SignalDraft(
                name.identifier(),
                name.span(),
                name.row(),
                port,
                portBytes,
                offset,
                type,
                scaled.scale(),
                scaled.bias(),
                scaled.unit(),
                columns.read(row, Column.CHECK, cell -> Optional.of(check(cell)), Optional.<SignalDraft.Check>empty())
                        .orElse(null));
        String description = columns.cell(row, Column.DESCRIPTION).isEmpty()
                ? ""
                : columns.cell(row, Column.DESCRIPTION).text().replaceAll("\\s+", " ");
        return draft.with(new SignalDraft.Listed(
                description,
                values(draft, row, below),
                columns.cell(row, Column.VALUES).span(),
                null));
    }

    private Map<Long, String> values(SignalDraft draft, List<Cell> row, List<List<Cell>> below) {
        if (draft.valueType() != ValueType.INTEGER && draft.valueType() != ValueType.LONG
                || draft.type().holdsOthers()) {
            return Map.of();
        }
        StringBuilder more = new StringBuilder();
        for (int i = 0; i < below.size() && goesOn(below.get(i)); i++) {
            Cell further = columns.cell(below.get(i), Column.VALUES);
            more.append(further.isCovered() || further.content().isStruck() ? "" : "\n" + further.text());
        }
        return columns.read(
                row, Column.VALUES, cell -> ValueNames.of(cell.part(cell.text() + more), draft.type()), Map.of());
    }

    private SignalDraft.Check check(Cell cell) {
        return CellNumbers.isWhole(cell) || CellNumbers.isMarkedHex(cell) && cell.startsWithDigit()
                ? new SignalDraft.Check(cell.span(), "", placement.checkOffset(cell))
                : new SignalDraft.Check(cell.span(), cell.identifier(), Signal.NO_CHECK);
    }
}
