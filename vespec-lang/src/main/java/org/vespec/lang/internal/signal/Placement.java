package org.vespec.lang.internal.signal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;

/** Turns the byte or word and the bit of a row into an offset, by the list's convention. */
final class Placement {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,7}) ?(?:-|\\.\\.\\.?|…|:|to) ?(\\d{1,7})");
    private static final Pattern BYTE_DOT_BIT = Pattern.compile("(\\d{1,7})[.,](\\d)");

    /** One number, or a range in either order. */
    private record Range(int low, int high, boolean written) {
        int size() {
            return high - low + 1;
        }
    }

    private final ListFormat format;
    private final boolean hasBitColumn;
    private final CellNumbers numbers;
    private final Diagnostics diagnostics;

    Placement(ListFormat format, boolean hasBitColumn, CellNumbers numbers, Diagnostics diagnostics) {
        this.format = format;
        this.hasBitColumn = hasBitColumn;
        this.numbers = numbers;
        this.diagnostics = diagnostics;
    }

    int offset(Cell place, Cell bit, int width) {
        if (format.bits() == ListFormat.Bits.OFFSET) {
            Range bits = range(place, "the offset");
            checkSize(bits, width, place, "bits");
            return bounded(bits.low(), place);
        }
        Matcher dotted = BYTE_DOT_BIT.matcher(place.text());
        if (!hasBitColumn && format.bits().groupBits == Byte.SIZE && dotted.matches()) {
            return inGroups(part(place, dotted.group(1)), part(place, dotted.group(2)), width);
        }
        return inGroups(place, bit, width);
    }

    private static Cell part(Cell whole, String text) {
        return new Cell(text, whole.span(), whole.row());
    }

    private int inGroups(Cell place, Cell bit, int width) {
        String group = format.bits().group();
        int groupBits = format.bits().groupBits;
        Range groups = range(place, "the " + group);
        if (groups.low() < format.first()) {
            throw place.fault(diagnostics, "there is no " + group + " 0, since the import says First: 1", "");
        }
        int within = within(bit, width);
        checkSize(groups, (within + width + groupBits - 1) / groupBits, place, group + "s");
        return bounded((long) (groups.low() - format.first()) * groupBits + within, place);
    }

    /** How far the signal's first bit lies from the most significant bit of its byte or word. */
    private int within(Cell cell, int width) {
        String group = format.bits().group();
        int groupBits = format.bits().groupBits;
        if (cell.isEmpty() && width % groupBits == 0) {
            return 0;
        }
        Range bits = range(cell, "the bit");
        checkSize(bits, width, cell, "bits");
        boolean fromTheTop = format.bits().zeroIsMostSignificant;
        // A signal of whole bytes or words starts at the top, whichever end the list names.
        if (width % groupBits == 0 && (bits.low() == 0 || !fromTheTop && bits.low() == groupBits - 1)) {
            return 0;
        }
        if (bits.low() >= groupBits) {
            throw cell.fault(diagnostics, "a " + group + " has no bit " + bits.low(), "bits are counted from 0");
        }
        if (!fromTheTop && bits.low() + width > groupBits) {
            throw cell.fault(
                    diagnostics,
                    width + " bits from bit " + bits.low() + " up do not fit into a " + group,
                    "give the signal's lowest bit, or a range such as 7..4");
        }
        return fromTheTop ? bits.low() : groupBits - bits.low() - width;
    }

    private Range range(Cell cell, String what) {
        Matcher range = RANGE.matcher(cell.text());
        if (!range.matches()) {
            int only = numbers.whole(cell, what);
            return new Range(only, only, false);
        }
        int from = Integer.parseInt(range.group(1));
        int to = Integer.parseInt(range.group(2));
        return new Range(Math.min(from, to), Math.max(from, to), true);
    }

    private void checkSize(Range range, int needed, Cell cell, String things) {
        if (range.written() && range.size() != needed) {
            throw cell.fault(
                    diagnostics,
                    cell.quoted() + " is " + range.size() + " " + things + ", but the type takes " + needed,
                    "");
        }
    }

    private int bounded(long offset, Cell cell) {
        if (offset >= Limits.PACKET_BYTES * (long) Byte.SIZE) {
            throw cell.fault(diagnostics, cell.quoted() + " lies beyond the end of any port", "");
        }
        return (int) offset;
    }
}
