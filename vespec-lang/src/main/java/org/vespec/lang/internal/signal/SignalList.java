package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.signal.Columns.Column;

/** Reads the signals of a CSV file, one a row. */
public final class SignalList {
    private static final Pattern UNUSED = Pattern.compile("|reserved?|spare|unused|notused|free|reserviert");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{Nd}_$]+");
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,6}) ?(bit|byte)s?");
    private static final Set<String> LITTLE = Set.of("little", "littleendian", "le", "intel");
    private static final Set<String> BIG = Set.of("", "na", "big", "bigendian", "be", "motorola");

    private final Sheet sheet;
    private final ListFormat format;
    private final Diagnostics diagnostics;
    private final Columns columns;
    private final CellNumbers numbers;
    private final Placement placement;

    /** The unit of port sizes that name none: "bit", "byte", or empty if the list does not show it. */
    private final String sizeUnit;

    private @Nullable Cell portAbove;
    private boolean toldOfPortAbove;

    private SignalList(Sheet sheet, ListFormat format, Diagnostics diagnostics) {
        this.sheet = sheet;
        this.format = format;
        this.diagnostics = diagnostics;
        this.columns = new Columns(sheet.headings(), format.bits(), diagnostics);
        List<Cell> fractions =
                Stream.concat(cells(Column.SCALE), cells(Column.BIAS)).toList();
        this.numbers = new CellNumbers(fractions, sheet.separator(), diagnostics);
        this.placement = new Placement(format, columns.has(Column.BIT), numbers, diagnostics);
        this.sizeUnit = sizeUnit();
    }

    /** The rows that could be read. The others are errors. */
    public static List<SignalDraft> read(SourceFile file, ListFormat format, Diagnostics diagnostics) {
        Sheet sheet = Sheet.read(file, diagnostics);
        try {
            return sheet == null ? List.of() : new SignalList(sheet, format, diagnostics).drafts();
        } catch (Cell.Fault inHeadings) {
            return List.of();
        }
    }

    private Stream<Cell> cells(Column column) {
        return sheet.rows().stream().map(row -> columns.cell(row, column));
    }

    private List<SignalDraft> drafts() {
        List<SignalDraft> drafts = new ArrayList<>();
        for (List<Cell> row : sheet.rows()) {
            Cell port = columns.cell(row, Column.PORT);
            if (port.text().equals(columns.heading(Column.PORT).text())) {
                continue;
            }
            portAbove = port.isEmpty() ? portAbove : port;
            try {
                if (holdsSignal(row)) {
                    drafts.add(draft(row));
                }
            } catch (Cell.Fault reported) {
                // The rows below may have faults of their own.
            }
        }
        if (sheet.rows().isEmpty()) {
            diagnostics.warning(sheet.headings().get(0).span(), "the list has no rows below its headings", "");
        }
        return drafts;
    }

    /** Not a subtitle, a note, a total or a spare field. */
    private boolean holdsSignal(List<Cell> row) {
        Cell name = columns.cell(row, Column.NAME);
        boolean isNote = columns.cell(row, Column.TYPE).isEmpty()
                && (columns.cell(row, Column.OFFSET).isEmpty() || name.word().startsWith("total"));
        return !isNote
                && !row.get(0).text().startsWith("#")
                && !UNUSED.matcher(name.word()).matches();
    }

    private SignalDraft draft(List<Cell> row) {
        for (Cell extra : row.subList(Math.min(row.size(), sheet.headings().size()), row.size())) {
            if (!extra.isEmpty() && sheet.separator() == ',') {
                throw extra.fault(
                        diagnostics,
                        "the row has more cells than there are headings",
                        "a cell that holds a comma, such as 0,01, needs quotes");
            }
        }
        Cell name = columns.cell(row, Column.NAME);
        SignalType type = type(row);
        Cell unit = columns.cell(row, Column.UNIT);
        return new SignalDraft(
                identifier(name),
                name.span(),
                name.row(),
                port(columns.cell(row, Column.PORT)),
                portBytes(row),
                placement.offset(columns.cell(row, Column.OFFSET), columns.cell(row, Column.BIT), type.bits()),
                type,
                numbers.real(columns.cell(row, Column.SCALE), "the scale", BigDecimal.ONE),
                numbers.real(columns.cell(row, Column.BIAS), "the bias", BigDecimal.ZERO),
                unit.isEmpty() ? "" : unit.text().replace('\n', ' '),
                check(columns.cell(row, Column.CHECK)));
    }

    /** "Door 1 closed" is Door_1_closed in rules. */
    private static String identifier(Cell name) {
        String joined = String.join(
                "_",
                NOT_IN_A_NAME
                        .splitAsStream(name.text())
                        .filter(part -> !part.isEmpty())
                        .toList());
        return joined.isEmpty() || Character.isDigit(joined.charAt(0)) ? "_" + joined : joined;
    }

    private int port(Cell own) {
        Cell cell = portAbove == null ? own : portAbove;
        if (own.isEmpty() && !cell.isEmpty() && !toldOfPortAbove) {
            toldOfPortAbove = true;
            diagnostics.warning(
                    own.span(),
                    own.prefix() + "rows without a port, such as this one, take that of the row above",
                    "that is how merged cells are saved; fill in the ports to be rid of this warning");
        }
        String heading = columns.heading(Column.PORT).word();
        ListFormat.Ports base = format.ports();
        if (base == ListFormat.Ports.UNSTATED && (heading.contains("hex") || heading.contains("dec"))) {
            base = heading.contains("hex") ? ListFormat.Ports.HEX : ListFormat.Ports.DECIMAL;
        }
        return numbers.port(cell, base);
    }

    private SignalType type(List<Cell> row) {
        Cell cell = columns.cell(row, Column.TYPE);
        Cell length = columns.cell(row, Column.LENGTH);
        if (cell.isEmpty()) {
            throw cell.fault(diagnostics, "the type is missing", "");
        }
        int stated = length.isEmpty() ? 0 : numbers.whole(length, "the length");
        String unit = unitOf(columns.heading(Column.LENGTH));
        int bits = unit.equals("byte") ? stated * Byte.SIZE : stated;
        boolean lacksSize = stated > 0 && !unit.isEmpty() && cell.text().chars().noneMatch(Character::isDigit);
        SignalType type =
                SignalType.parse(cell.text() + (lacksSize ? bits : ""), cell.span(), cell.prefix(), diagnostics);
        if (type == null) {
            throw new Cell.Fault();
        }
        if (stated > 0 && bits != type.bits() && !(unit.isEmpty() && stated * Byte.SIZE == type.bits())) {
            throw length.fault(
                    diagnostics,
                    "the length is " + stated + ", but the type " + cell.quoted() + " has " + type.bits() + " bits",
                    type.encoding() == Signal.Encoding.TEXT ? "write CHARACTER8[n] for a text of n characters" : "");
        }
        Cell order = columns.cell(row, Column.BYTE_ORDER);
        if (!LITTLE.contains(order.word()) && !BIG.contains(order.word())) {
            throw order.fault(diagnostics, "the byte order must be 'big' or 'little', not " + order.quoted(), "");
        }
        return LITTLE.contains(order.word()) ? type.reversed() : type;
    }

    private static String unitOf(Cell heading) {
        return heading.word().contains("byte") ? "byte" : heading.word().contains("bit") ? "bit" : "";
    }

    /** A port of 16 or 32 could be either, but the other sizes of an MVB port give the unit away. */
    private String sizeUnit() {
        String stated = unitOf(columns.heading(Column.PORT_SIZE));
        List<String> sizes = cells(Column.PORT_SIZE).map(Cell::text).toList();
        boolean bytes = Stream.of("2", "4", "8").anyMatch(sizes::contains);
        boolean bits = Stream.of("64", "128", "256").anyMatch(sizes::contains);
        return !stated.isEmpty() || bytes == bits ? stated : bytes ? "byte" : "bit";
    }

    private int portBytes(List<Cell> row) {
        Cell fcode = columns.cell(row, Column.FCODE);
        if (!fcode.isEmpty()) {
            int code = numbers.whole(fcode, "the F-code");
            if (code > 4) {
                throw fcode.fault(diagnostics, "process data has the F-codes 0 to 4, not " + code, "");
            }
            return 2 << code;
        }
        Cell size = columns.cell(row, Column.PORT_SIZE);
        if (size.isEmpty()) {
            return 0;
        }
        Matcher withUnit = SIZE.matcher(size.text());
        boolean hasUnit = withUnit.matches();
        int number = hasUnit ? Integer.parseInt(withUnit.group(1)) : numbers.whole(size, "the port size");
        String unit = hasUnit ? Cell.wordOf(withUnit.group(2)) : sizeUnit;
        if (unit.isEmpty()) {
            throw columns.heading(Column.PORT_SIZE)
                    .fault(
                            diagnostics,
                            "port sizes could be in bits or bytes",
                            "head them 'Port bits' or 'Port bytes'");
        }
        int bytes = unit.equals("byte") ? number : number % Byte.SIZE == 0 ? number / Byte.SIZE : 0;
        if (bytes == 0 || bytes > Limits.PACKET_BYTES) {
            throw size.fault(diagnostics, "a port cannot have " + number + " " + unit + "s", "");
        }
        return bytes;
    }

    private SignalDraft.@Nullable Check check(Cell cell) {
        if (cell.isEmpty()) {
            return null;
        }
        if (!CellNumbers.isWhole(cell)) {
            return new SignalDraft.Check(cell.span(), identifier(cell), Signal.NO_CHECK);
        }
        if (format.bits() != ListFormat.Bits.OFFSET) {
            throw cell.fault(
                    diagnostics,
                    "one number cannot place a check variable in this list",
                    "give the check variable a row of its own, and write its name here");
        }
        return new SignalDraft.Check(cell.span(), "", placement.offset(cell, cell, 2));
    }
}
