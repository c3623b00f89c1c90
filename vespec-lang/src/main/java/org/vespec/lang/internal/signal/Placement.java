package org.vespec.lang.internal.signal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.signal.HeadingText.Remark;

/** Turns the byte or word and the bit of a row into an offset, by the list's convention. */
final class Placement {
    private static final Pattern RANGE =
            Pattern.compile("((?:0x)?\\p{XDigit}{1,7}) ?(?:-|\\.\\.\\.?|…|:|~|to|bis|à) ?((?:0x)?\\p{XDigit}{1,7})");
    private static final Pattern BYTE_DOT_BIT = Pattern.compile("(\\p{XDigit}{1,7})[.,](\\d)");
    private static final Pattern BINARY = Pattern.compile("(?:0b|2#)([01]{1,16})|([01]{8}|[01]{16})b?");

    /** One number, or a range in either order. */
    private record Extent(int low, int high, boolean written) {
        int size() {
            return high - low + 1;
        }
    }

    private final Columns columns;
    private final ListFormat.Bits bits;
    private final int first;

    /** What has set {@link #first}, for a message. */
    private final String whoCounts;

    Placement(Columns columns, ListFormat format, ListFormat.Bits bits) {
        this.columns = columns;
        this.bits = bits;
        boolean headingCounts = columns.says(Column.OFFSET, Remark.FROM_1);
        this.first = headingCounts ? 1 : format.first() == null ? 0 : format.first();
        this.whoCounts = headingCounts ? "the heading counts from 1" : "the import says First: 1";
    }

    int offset(List<Cell> row, int width) {
        Cell place = columns.cell(row, Column.OFFSET).sound();
        if (bits == ListFormat.Bits.OFFSET) {
            Extent extent = extent(place, "the offset", Column.OFFSET);
            checkSize(extent, width, place, "bits");
            return bounded(fromZero(extent, place, "offset"), place);
        }
        Matcher dotted = BYTE_DOT_BIT.matcher(place.plain());
        if (!columns.has(Column.BIT) && bits.groupBits == Byte.SIZE && dotted.matches()) {
            return inGroups(place.part(dotted.group(1)), place.part(dotted.group(2)), width);
        }
        return inGroups(place, columns.cell(row, Column.BIT).sound(), width);
    }

    /** The offset of a check variable that a list gives as one number. */
    int checkOffset(Cell cell) {
        if (bits != ListFormat.Bits.OFFSET) {
            throw cell.fault(
                    "one number cannot place a check variable in this list",
                    "give the check variable a row of its own, and write its name here");
        }
        return bounded(fromZero(extent(cell, "the offset", Column.CHECK), cell, "offset"), cell);
    }

    private int inGroups(Cell place, Cell bit, int width) {
        Extent groups = extent(place, "the " + bits.group(), Column.OFFSET);
        long group = fromZero(groups, place, bits.group());
        int within = within(bit, width);
        checkSize(groups, (within + width + bits.groupBits - 1) / bits.groupBits, place, bits.group() + "s");
        return bounded(group * bits.groupBits + within, place);
    }

    private int fromZero(Extent extent, Cell cell, String thing) {
        if (extent.low() < first) {
            throw cell.fault("there is no " + thing + " 0, since " + whoCounts, "");
        }
        return extent.low() - first;
    }

    /** How far the signal's first bit lies from the most significant bit of its byte or word. */
    private int within(Cell cell, int width) {
        int groupBits = bits.groupBits;
        if (cell.isEmpty() && width % groupBits == 0) {
            return 0;
        }
        if (!cell.isEmpty() && columns.says(Column.BIT, Remark.MASK)) {
            return byMask(cell, width);
        }
        Extent extent = extent(cell, "the bit", Column.BIT);
        checkSize(extent, width, cell, "bits");
        int firstBit = columns.says(Column.BIT, Remark.FROM_1) ? 1 : 0;
        int low = extent.low() - firstBit;
        boolean fromTheTop = bits.zeroIsMostSignificant;
        // A signal of whole bytes or words starts at the top, whichever end the list names.
        if (width % groupBits == 0 && (low == 0 || !fromTheTop && low == groupBits - 1)) {
            return 0;
        }
        if (low < 0 || low >= groupBits) {
            throw cell.fault("a " + bits.group() + " has no bit " + extent.low(), "bits are counted from " + firstBit);
        }
        if (!fromTheTop && low + width > groupBits) {
            throw cell.fault(
                    width + " bits from bit " + extent.low() + " up do not fit into a " + bits.group(),
                    "give the signal's lowest bit, or a range such as 7..4");
        }
        return fromTheTop ? low : groupBits - low - width;
    }

    /** A mask needs no numbering of bits. Of the bases that its digits allow, only one gives the type's bits in a row. */
    private int byMask(Cell cell, int width) {
        if (width % bits.groupBits == 0 && cell.plain().matches("(0x)?(f{" + width / 4 + "}|ff|ffff)h?")) {
            return 0;
        }
        Set<Integer> found = new HashSet<>();
        for (int mask : readingsOfMask(cell)) {
            int lowest = Integer.numberOfTrailingZeros(mask);
            if (width < Integer.SIZE && mask >>> lowest == (1 << width) - 1) {
                int within = width % bits.groupBits == 0 && lowest == 0 ? 0 : bits.groupBits - lowest - width;
                if (within >= 0) {
                    found.add(within);
                }
            }
        }
        if (found.size() != 1) {
            throw cell.fault(
                    found.isEmpty()
                            ? "the mask " + cell.quoted() + " is not "
                                    + (width == 1 ? "one bit" : width + " bits in a row") + " of a " + bits.group()
                            : "the mask " + cell.quoted() + " could be decimal or hexadecimal",
                    "write a mask like 0x30");
        }
        return found.iterator().next();
    }

    private List<Integer> readingsOfMask(Cell cell) {
        Matcher binary = BINARY.matcher(cell.plain().replaceAll("[ _]", ""));
        if (columns.says(Column.BIT, Remark.OTHER_BASE) && cell.plain().matches("[01]{1,16}")) {
            return List.of(Integer.parseInt(cell.plain(), 2));
        }
        if (binary.matches() && !columns.says(Column.BIT, Remark.HEX)) {
            return List.of(Integer.parseInt(binary.group(binary.group(1) != null ? 1 : 2), 2));
        }
        if (columns.says(Column.BIT, Remark.DECIMAL)) {
            return List.of(CellNumbers.whole(cell, "the mask", false));
        }
        int hex = CellNumbers.whole(cell, "the mask", true);
        return columns.says(Column.BIT, Remark.HEX) || !CellNumbers.isWhole(cell)
                ? List.of(hex)
                : List.of(hex, CellNumbers.whole(cell, "the mask", false));
    }

    private Extent extent(Cell cell, String what, Column column) {
        boolean isHex = columns.says(column, Remark.HEX);
        Matcher range = RANGE.matcher(cell.plain());
        if (!range.matches()) {
            int only = CellNumbers.whole(cell, what, isHex);
            return new Extent(only, only, false);
        }
        int from = CellNumbers.whole(cell.part(range.group(1)), what, isHex);
        int to = CellNumbers.whole(cell.part(range.group(2)), what, isHex);
        return new Extent(Math.min(from, to), Math.max(from, to), true);
    }

    private static void checkSize(Extent extent, int needed, Cell cell, String things) {
        if (extent.written() && extent.size() != needed) {
            throw cell.fault(
                    cell.quoted() + " is " + extent.size() + " " + things + ", but the type takes " + needed, "");
        }
    }

    private static int bounded(long offset, Cell cell) {
        if (offset >= Limits.PACKET_BYTES * (long) Byte.SIZE) {
            throw cell.fault(cell.quoted() + " lies beyond the end of any port", "");
        }
        return (int) offset;
    }
}
