package org.vespec.lang.internal.signal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.sheets.internal.SheetCell;

/** Reads whole numbers as spreadsheets write them. One that could mean two things is a {@link Cell.Fault}. */
final class CellNumbers {
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,9})(?:[.,]0{1,2})?");
    private static final Pattern MARKED_HEX = Pattern.compile("(?:0x|\\$|16#|&h)([0-9a-f]{1,7})|([0-9a-f]{1,7}) ?h");
    private static final Pattern BARE_HEX = Pattern.compile("[0-9a-f]{1,7}");

    private CellNumbers() {}

    static boolean isWhole(Cell cell) {
        return WHOLE.matcher(cell.plain()).matches();
    }

    static boolean isMarkedHex(Cell cell) {
        return MARKED_HEX.matcher(cell.plain()).matches();
    }

    static boolean isBareHex(Cell cell) {
        return BARE_HEX.matcher(cell.plain()).matches();
    }

    /** @param isHex whether the column says that its numbers are hexadecimal */
    static int whole(Cell cell, String what, boolean isHex) {
        Matcher hex = MARKED_HEX.matcher(cell.sound().plain());
        if (hex.matches()) {
            return Integer.parseInt(hex.group(1) != null ? hex.group(1) : hex.group(2), 16);
        }
        if (isHex && isBareHex(cell)) {
            return Integer.parseInt(cell.plain(), 16);
        }
        Matcher decimal = WHOLE.matcher(cell.plain());
        if (!isHex && decimal.matches()) {
            return Integer.parseInt(decimal.group(1));
        }
        if (cell.isEmpty()) {
            throw cell.fault(what + " is missing", "");
        }
        if (cell.content().kind() == SheetCell.Kind.DATE || cell.content().kind() == SheetCell.Kind.TIME) {
            throw cell.fault(
                    what + " must be a whole number, not the date or time " + cell.quoted(),
                    "a spreadsheet takes 4-7 for a date, unless the column is formatted as text");
        }
        throw isHex
                ? cell.fault(
                        what + " must be hexadecimal, not " + cell.quoted(),
                        "a spreadsheet takes 1E2 for a power of ten, unless the column is formatted as text")
                : cell.fault(what + " must be a whole number, not " + cell.quoted(), "");
    }

    static int port(Cell cell, ListFormat.Ports base) {
        String text = cell.plain();
        boolean hasLeadingZero = base == ListFormat.Ports.UNSTATED && text.length() > 2 && text.startsWith("0");
        if (base != ListFormat.Ports.HEX && isBareHex(cell) && (!isWhole(cell) || hasLeadingZero)) {
            throw cell.fault(
                    "the port " + cell.quoted() + " looks hexadecimal, but nothing says so",
                    "add Ports: Hex; or Ports: Decimal; to the import");
        }
        return whole(cell, "the port", base == ListFormat.Ports.HEX);
    }
}
