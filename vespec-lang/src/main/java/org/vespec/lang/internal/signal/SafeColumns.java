package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.signal.HeadingText.Remark;
import org.vespec.lang.internal.tree.Attribute;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Collects what the rows of a list say of safe ports. Any row of a port may say it, but no two may differ. */
final class SafeColumns {
    private static final Map<Column, String> ARGUMENTS = Map.of(
            Column.SMI, "Smi",
            Column.SECOND_SMI, "SecondSmi",
            Column.SAFE_VERSION, "Version",
            Column.SAFE_PERIOD, "Period",
            Column.CONSIST, "Consist",
            Column.TOPOGRAPHY, "Topography");

    private static final Pattern DECIMAL = Pattern.compile("(\\d{1,10})(?:[.,]0{1,2})?");
    private static final Pattern HEX = Pattern.compile("(?:0x|\\$|16#|&h)?([0-9a-f]{1,8}) ?h?");
    private static final Pattern PERIOD = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,6})?) ?(us|ms|s)?");
    private static final Pattern UNIT_IN_HEADING = Pattern.compile("(?<![a-z])(us|ms|s)(?![a-z])");
    private static final long LARGEST = 0xFFFF_FFFFL;

    private record Stated(Cell cell, SyntaxNode value) {}

    private final Map<Integer, Map<Column, Stated>> byPort = new LinkedHashMap<>();

    /** Throws {@link Cell.Fault}. The port is asked for only if the row says something. */
    void add(List<Cell> row, Columns columns, IntSupplier port) {
        for (Column column : Column.values()) {
            Cell cell = columns.cell(row, column);
            boolean isRead = column == Column.SAFE_NAME || ARGUMENTS.containsKey(column);
            if (isRead && !cell.isEmpty() && columns.has(Column.SMI)) {
                Stated stated = new Stated(cell, value(cell.sound(), column, columns));
                Stated earlier = byPort.computeIfAbsent(port.getAsInt(), unused -> new EnumMap<>(Column.class))
                        .putIfAbsent(column, stated);
                if (earlier != null && !earlier.value.text().equals(stated.value.text())) {
                    throw cell.fault(
                            "the " + column.title + " is " + cell.quoted() + ", but row " + earlier.cell.row() + " has "
                                    + earlier.cell.quoted() + " for the same port",
                            "");
                }
            }
        }
    }

    private static SyntaxNode value(Cell cell, Column column, Columns columns) {
        return switch (column) {
            case SAFE_NAME -> SyntaxNode.leaf(Kind.NAME, cell.identifier(), cell.span());
            case CONSIST -> SyntaxNode.string(cell.text(), cell.span());
            case SAFE_PERIOD -> SyntaxNode.leaf(Kind.NUMBER, period(cell, columns.heading(column)), cell.span());
            default -> SyntaxNode.leaf(Kind.NUMBER, Long.toString(whole(cell, column, columns)), cell.span());
        };
    }

    /** An SMI has 32 bits, more than any other number of a list. */
    private static long whole(Cell cell, Column column, Columns columns) {
        Matcher decimal = DECIMAL.matcher(cell.plain());
        Matcher hex = HEX.matcher(cell.plain());
        boolean isHex = columns.says(column, Remark.HEX) || !cell.plain().matches("[0-9a-f]+");
        long value = isHex && hex.matches()
                ? Long.parseLong(hex.group(1), 16)
                : !columns.says(column, Remark.HEX) && decimal.matches() ? Long.parseLong(decimal.group(1)) : -1;
        long least = column == Column.SAFE_VERSION ? 1 : 0;
        long most = column == Column.SAFE_VERSION ? 15 : LARGEST;
        if (value < least || value > most) {
            throw cell.fault(
                    "the " + column.title + " must be a whole number from " + least + " to " + most + ", not "
                            + cell.quoted(),
                    "write hexadecimal as 0x1F, or put (hex) in the heading");
        }
        return value;
    }

    private static String period(Cell cell, Cell heading) {
        Matcher period = PERIOD.matcher(cell.plain());
        Matcher inHeading = UNIT_IN_HEADING.matcher(heading.plain());
        if (!period.matches() || period.group(2) == null && !inHeading.find()) {
            throw cell.fault(
                    "the period must be a time, not " + cell.quoted(), "write 64 ms, or put (ms) in the heading");
        }
        String unit = period.group(2) == null ? inHeading.group(1) : period.group(2);
        if (unit.equals("ms") && !cell.isNumber() && period.group(1).matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            throw cell.fault(
                    "the period " + cell.quoted() + " could have thousands or decimals", "write it without the mark");
        }
        return period.group(1).replace(',', '.').replaceFirst("^0+(?=\\d)", "") + unit;
    }

    List<ListedSafePort> ports(Diagnostics diagnostics) {
        List<ListedSafePort> ports = new ArrayList<>();
        byPort.forEach((port, cells) -> {
            Stated smi = cells.get(Column.SMI);
            if (smi == null) {
                Stated sign = cells.getOrDefault(Column.SAFE_VERSION, cells.get(Column.SECOND_SMI));
                if (sign != null) {
                    sign.cell.warn(diagnostics, "this port has no SMI, so it is not checked as a safe port", "");
                }
                return;
            }
            String hex = String.format(Locale.ROOT, "0x%03X", port);
            List<Attribute> arguments = new ArrayList<>();
            arguments.add(Attribute.of("Port", SyntaxNode.leaf(Kind.NUMBER, hex, smi.cell.span())));
            cells.forEach((column, stated) -> {
                if (ARGUMENTS.containsKey(column)) {
                    arguments.add(Attribute.of(ARGUMENTS.get(column), stated.value));
                }
            });
            Stated name = cells.get(Column.SAFE_NAME);
            ports.add(new ListedSafePort(name == null ? "Safe" + hex : name.value.text(), smi.cell.span(), arguments));
        });
        return ports;
    }
}
