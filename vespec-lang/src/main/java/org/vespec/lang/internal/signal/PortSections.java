package org.vespec.lang.internal.signal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.signal.HeadingText.Remark;
import org.vespec.sheets.internal.Headings;

/** Follows a sheet from the top, to give its port to each row that has none of its own. */
final class PortSections {
    private static final String MARKED = "(?:0x|16#)\\p{XDigit}+";
    private static final String NUMBER = "(" + MARKED
            + "|\\d\\p{XDigit}*h?|\\p{XDigit}{1,3}\\d\\p{XDigit}*h?|(?-i:[A-F]{2,3})h?)(?![a-z\\d]|[.,]\\d)";
    private static final Pattern PORT =
            Pattern.compile("(?i)(?:(?<![a-z])(?:mvb[ -]?)?port(?:[ -]?(?:add?r(?:esse?)?|nummer"
                    + "|number|id|n[or°]))?|端口(?:地址|号)?)(?: ?\\((hex|de[cz])\\))?[\\s.:=#]*" + NUMBER);
    private static final Pattern HEX_ALONE = Pattern.compile("(?i)(?<![a-z\\d])()(" + MARKED + ")(?![a-z\\d])");

    private static final Pattern SECOND_PORT = Pattern.compile("(?i) ?[/,+&-] ?" + MARKED);

    private final ListFormat format;
    private final Diagnostics diagnostics;
    private final String ofSheet;

    private @Nullable Cell above;
    private boolean isFromSection;
    private String baseOfSection = "";

    /** A row has begun with a port, so that is how this sheet marks its sections. */
    private boolean hasLeadingPorts;

    private boolean toldOfPortAbove;

    /** A sheet may be named after its port. */
    PortSections(Sheet sheet, ListFormat format, Diagnostics diagnostics) {
        this.format = format;
        this.diagnostics = diagnostics;
        this.ofSheet = sheet.name();
    }

    /** Whether a row starts with the word port and a number, in one cell or two. */
    static boolean opensPort(List<Cell> row) {
        return PORT.matcher(textOf(filled(row))).lookingAt();
    }

    private static List<Cell> filled(List<Cell> row) {
        return row.stream()
                .filter(cell ->
                        !cell.isEmpty() && !cell.isCovered() && !cell.content().isStruck())
                .toList();
    }

    private static String textOf(List<Cell> cells) {
        return Headings.narrow(cells.stream().map(Cell::text).collect(Collectors.joining(" ")));
    }

    /** Takes in what stands above the first headings, whose first cell stands in for the name of the sheet. */
    void begin(ListTable table, boolean hasPortColumn) {
        if (!hasPortColumn && above == null) {
            note(List.of(table.headings().get(0).part(ofSheet)), false);
            hasLeadingPorts = false;
        }
        table.above().forEach(row -> note(row, hasPortColumn));
    }

    /** Takes in a row that holds no signal, such as "Port 0x21F, control unit to all". */
    void note(List<Cell> row, boolean hasPortColumn) {
        List<Cell> filled = filled(row);
        String text = textOf(filled);
        Matcher port = PORT.matcher(text);
        boolean isNamed = port.find();
        Matcher found = isNamed ? port.reset() : HEX_ALONE.matcher(text);
        if (!found.find()) {
            return;
        }
        Cell cell = filled.get(0);
        String number = found.group(2);
        String base = String.valueOf(found.group(1));
        boolean isLeading = isNamed && text.substring(0, found.start()).chars().noneMatch(Character::isLetter);
        if (!isLeading && hasPortColumn && !isFromSection) {
            return;
        }
        boolean isOfSeveral = !isLeading && found.start() > 0 && found.find();
        if (!isLeading && (hasLeadingPorts || isOfSeveral || hasPortColumn)) {
            if (above != null) {
                cell.warn(
                        diagnostics,
                        "this row is taken for a note, so the rows below stay in port " + above.text(),
                        "a row that opens a port starts with it, as in: Port " + number);
            }
            return;
        }
        if (isLeading && SECOND_PORT.matcher(text.substring(found.end())).lookingAt()) {
            cell.warn(
                    diagnostics,
                    "this row names two ports, and the rows below are taken for port " + number,
                    "give each port a row and signals of its own");
        }
        hasLeadingPorts |= isLeading;
        above = cell.part(number);
        baseOfSection = base;
        isFromSection = true;
    }

    /** Takes in the cell of any row in the column of ports. */
    void pass(Cell own, boolean holdsSignal) {
        if (!own.isEmpty() && (holdsSignal || !opensPort(List.of(own)))) {
            above = own;
            baseOfSection = "";
            isFromSection = !holdsSignal;
        }
    }

    boolean hasPort() {
        return above != null;
    }

    /** The port of the signal whose cell has just been passed. */
    int port(Cell own, Columns columns) {
        Cell cell = above == null ? own : above;
        if (own.isEmpty() && !cell.isEmpty() && !isFromSection && !toldOfPortAbove) {
            toldOfPortAbove = true;
            own.warn(
                    diagnostics,
                    "rows without a port, such as this one, take that of the row above",
                    "that is how merged cells are saved; fill in the ports to be rid of this warning");
        }
        ListFormat.Ports base = format.ports();
        String said = columns.heading(Column.PORT).word() + Headings.word(baseOfSection);
        if (base == ListFormat.Ports.UNSTATED && (said.contains("hex") || columns.says(Column.PORT, Remark.HEX))) {
            base = ListFormat.Ports.HEX;
        } else if (base == ListFormat.Ports.UNSTATED
                && (said.matches(".*de[cz].*") || columns.says(Column.PORT, Remark.DECIMAL))) {
            base = ListFormat.Ports.DECIMAL;
        }
        return CellNumbers.port(cell, base);
    }
}
