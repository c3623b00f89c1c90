package org.vespec.lang.internal.signal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.signal.HeadingText.Remark;

/** Sees to it that each remark in the heading of a column of numbers is one that the readers of its cells obey. */
final class RemarkCheck {
    private static final List<Column> OF_NUMBERS = List.of(
            Column.PORT,
            Column.OFFSET,
            Column.BIT,
            Column.LENGTH,
            Column.PORT_SIZE,
            Column.CHECK,
            Column.SCALE,
            Column.BIAS);

    private final Columns columns;
    private final ListFormat format;
    private final ListFormat.Bits bits;

    RemarkCheck(Columns columns, ListFormat format, ListFormat.Bits bits) {
        this.columns = columns;
        this.format = format;
        this.bits = bits;
    }

    /** Throws {@link Cell.Fault} at a remark that cannot be obeyed. */
    void run(Diagnostics diagnostics) {
        for (Column column : OF_NUMBERS) {
            for (Remark remark : Remark.values()) {
                if (columns.says(column, remark) && remark != Remark.UNKNOWN) {
                    check(column, remark);
                }
            }
            boolean mayBeUnit = column == Column.SCALE || column == Column.BIAS;
            if (columns.says(column, Remark.UNKNOWN) && !mayBeUnit && !isConfirmed(column)) {
                Cell heading = columns.heading(column);
                heading.warn(
                        diagnostics,
                        "the remark in " + heading.quoted() + " is not understood, so the cells are read as usual",
                        "if that is right, add " + columns.confirming(column) + " to the import");
            }
        }
    }

    /** The user has named this very heading, and so has seen its remark. */
    private boolean isConfirmed(Column column) {
        String label = Columns.label(columns.headings(), columns.index(column));
        return format.columns().values().stream().anyMatch(stated -> stated.matches(label));
    }

    private void check(Column column, Remark remark) {
        Cell heading = columns.heading(column);
        String setting = contradicted(column, remark);
        if (!setting.isEmpty()) {
            throw heading.fault(
                    "the heading " + heading.quoted() + " contradicts the import, which says " + setting,
                    "change the import, if the heading is right");
        }
        if (obeyed(column).contains(remark)) {
            return;
        }
        if (!column.isEssential() && columns.isOnlyLikely(column)) {
            columns.drop(column);
            return;
        }
        throw heading.fault(
                "the column " + heading.quoted() + " cannot be read as its heading says",
                column.isEssential()
                        ? "give it as a decimal or hexadecimal number, under a heading that says no more"
                        : "to pass it over, add " + columns.ignoring(columns.index(column)) + " to the import");
    }

    private String contradicted(Column column, Remark remark) {
        Integer first = format.first();
        boolean countsGroups = column == Column.OFFSET && first != null;
        boolean isContradicted = switch (remark) {
            case MSB_0, LSB_0 -> column.givesPlace() && bits.zeroIsMostSignificant != (remark == Remark.MSB_0);
            case FROM_0, FROM_1 ->
                countsGroups
                        && !Integer.valueOf(remark == Remark.FROM_0 ? 0 : 1).equals(first);
            case HEX -> column == Column.PORT && format.ports() == ListFormat.Ports.DECIMAL;
            case DECIMAL -> column == Column.PORT && format.ports() == ListFormat.Ports.HEX;
            default -> false;
        };
        if (!isContradicted) {
            return "";
        }
        return switch (remark) {
            case HEX -> "Ports: Decimal";
            case DECIMAL -> "Ports: Hex";
            case FROM_0, FROM_1 -> "First: " + first;
            default -> bits.setting();
        };
    }

    private Set<Remark> obeyed(Column column) {
        Set<Remark> obeyed = EnumSet.of(Remark.HEX, Remark.DECIMAL, Remark.FROM_0);
        Set<Remark> units = EnumSet.of(Remark.BITS, Remark.BYTES, Remark.WORDS);
        Set<Remark> order = EnumSet.of(Remark.FROM_1, Remark.MSB_0, Remark.LSB_0);
        switch (column) {
            case PORT -> obeyed.addAll(EnumSet.of(Remark.FROM_1, Remark.BITS));
            case OFFSET -> {
                obeyed.addAll(order);
                obeyed.add(bits.groupBits == 1 ? Remark.BITS : bits.groupBits == 8 ? Remark.BYTES : Remark.WORDS);
                if (bits.groupBits > 1 && columns.heading(column).plain().matches("(?s).*(\\. ?bit|\\d.?bit).*")) {
                    // "Position (byte.bit)" and "Word (16 bit)".
                    obeyed.add(Remark.BITS);
                }
            }
            case BIT -> {
                obeyed.addAll(order);
                obeyed.addAll(EnumSet.of(Remark.BITS, Remark.MASK, bits.groupBits == 8 ? Remark.BYTES : Remark.WORDS));
                if (columns.says(column, Remark.MASK)) {
                    obeyed.add(Remark.OTHER_BASE);
                }
            }
            case LENGTH, PORT_SIZE -> {
                obeyed.addAll(units);
                obeyed.add(Remark.FROM_1);
            }
            case CHECK -> obeyed.addAll(EnumSet.of(Remark.BITS, Remark.MSB_0));
            default -> {
                // Beside other words, these are part of a unit, as in "Scale (km/h per bit)".
                obeyed.remove(Remark.HEX);
                obeyed.add(column == Column.SCALE ? Remark.INVERSE : Remark.DECIMAL);
                if (columns.says(column, Remark.UNKNOWN)
                        || columns.heading(column).text().contains("/")) {
                    obeyed.addAll(units);
                    obeyed.add(Remark.HEX);
                }
            }
        }
        return obeyed;
    }
}
