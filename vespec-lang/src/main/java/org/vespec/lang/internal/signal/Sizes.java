package org.vespec.lang.internal.signal;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.signal.HeadingText.Remark;

/** Reads the type of each row of a list, and the size of its port. */
final class Sizes {
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,6}) ?(bit|byte|octet|字节|位)s?");
    private static final Pattern ONLY_IN_C = Pattern.compile(".*(_t|short|long|double|signed (char|int))|float");
    private static final Set<String> LITTLE = Set.of("little", "littleendian", "le", "intel", "小端");
    private static final Set<String> BIG = Set.of("", "na", "big", "bigendian", "be", "motorola", "大端");

    /** A number of bits, or of unknown things if the unit is 0. */
    private record Amount(int count, int unitBits) {
        static final Amount NONE = new Amount(0, 0);

        long bits() {
            return (long) count * Math.max(1, unitBits);
        }
    }

    private final Columns columns;
    private final ListFormat format;

    /** The bits in one unit of the port sizes that name none; 0 if the list does not show it. */
    private final int portUnit;

    /** In such a list an int need not have the 16 bits that IEC 61131-3 gives it. */
    private final boolean hasTypesOfC;

    Sizes(Columns columns, ListTable table, ListFormat format) {
        this.columns = columns;
        this.format = format;
        this.portUnit = portUnit(table);
        this.hasTypesOfC = table.rows().stream()
                .anyMatch(row ->
                        ONLY_IN_C.matcher(columns.cell(row, Column.TYPE).text()).matches());
    }

    SignalType type(List<Cell> row) {
        Cell cell = columns.cell(row, Column.TYPE).sound();
        if (cell.isEmpty()) {
            throw cell.fault("the type is missing", "");
        }
        Amount length = columns.read(row, Column.LENGTH, own -> amount(own, Column.LENGTH, "the length"), Amount.NONE);
        SignalType type = named(cell, length);
        boolean fits = length.bits() == type.bits() || length.unitBits == 0 && length.bits() * Byte.SIZE == type.bits();
        if (length.count > 0 && !fits) {
            // A column that only seems to be the length gives way to the type.
            columns.read(row, Column.LENGTH, own -> mismatch(own, length, cell, type), Amount.NONE);
        }
        return columns.read(row, Column.BYTE_ORDER, Sizes::isLittleEndian, false) ? type.reversed() : type;
    }

    private static Amount mismatch(Cell own, Amount length, Cell typeName, SignalType type) {
        throw own.fault(
                "the length is " + length.count + ", but the type " + typeName.quoted() + " has " + type.bits()
                        + " bits",
                type.encoding() == Signal.Encoding.TEXT ? "write CHARACTER8[n] for a text of n characters" : "");
    }

    private SignalType named(Cell cell, Amount length) {
        String mapped = format.types().get(ListFormat.typeKey(cell.text()));
        String name = mapped != null ? mapped : cell.plain();
        boolean lacksSize =
                length.count > 0 && length.unitBits > 0 && name.chars().noneMatch(Character::isDigit);
        SignalType completed = lacksSize ? SignalType.named(name + length.bits()) : null;
        SignalType type = completed != null ? completed : SignalType.named(name);
        String mapping = "Types: \"" + cell.text() + "\" = ";
        if (type == null) {
            String meant = SignalType.didYouMean(name);
            throw cell.fault(
                    "a signal cannot have the type " + cell.quoted(),
                    meant.isEmpty() ? "say what it is in the import, as in " + mapping + "UNSIGNED16;" : meant);
        }
        if (hasTypesOfC && mapped == null && length.count == 0 && cell.text().matches("u?int")) {
            throw cell.fault(
                    "in a list with the types of C, " + Diagnostics.quote(cell.text()) + " could have 16 or 32 bits",
                    "say which in the import, as in " + mapping + (cell.text().equals("int") ? "INT32;" : "UINT32;"));
        }
        return type;
    }

    private static boolean isLittleEndian(Cell order) {
        if (!LITTLE.contains(order.word()) && !BIG.contains(order.word())) {
            throw order.fault("the byte order must be 'big' or 'little', not " + order.quoted(), "");
        }
        return LITTLE.contains(order.word());
    }

    private Amount amount(Cell cell, Column column, String what) {
        Matcher withUnit = WITH_UNIT.matcher(cell.plain());
        if (withUnit.matches()) {
            boolean isBits =
                    withUnit.group(2).equals("bit") || withUnit.group(2).equals("位");
            return new Amount(Integer.parseInt(withUnit.group(1)), isBits ? 1 : Byte.SIZE);
        }
        return new Amount(CellNumbers.whole(cell, what, columns.says(column, Remark.HEX)), unitOf(column));
    }

    private int unitOf(Column column) {
        String word = columns.heading(column).word();
        if (columns.says(column, Remark.WORDS)) {
            return Short.SIZE;
        }
        if (columns.says(column, Remark.BYTES) || word.contains("byte")) {
            return Byte.SIZE;
        }
        return columns.says(column, Remark.BITS) || word.contains("bit") || word.startsWith("位") ? 1 : 0;
    }

    /** A port of 16 or 32 could be either, but the other sizes of an MVB port give the unit away. */
    private int portUnit(ListTable table) {
        List<String> sizes = table.rows().stream()
                .map(row -> columns.cell(row, Column.PORT_SIZE).text())
                .toList();
        boolean bytes = Stream.of("2", "4", "8").anyMatch(sizes::contains);
        boolean bits = Stream.of("64", "128", "256").anyMatch(sizes::contains);
        return bytes == bits ? 0 : bytes ? Byte.SIZE : 1;
    }

    /** 0 if it is not stated. */
    int portBytes(List<Cell> row) {
        int byCode = columns.read(row, Column.FCODE, Sizes::bytesOfCode, 0);
        return byCode > 0 ? byCode : columns.read(row, Column.PORT_SIZE, this::bytesOfSize, 0);
    }

    private static int bytesOfCode(Cell fcode) {
        int code = CellNumbers.whole(fcode, "the F-code", false);
        if (code > 4) {
            throw fcode.fault("process data has the F-codes 0 to 4, not " + code, "");
        }
        return 2 << code;
    }

    private int bytesOfSize(Cell cell) {
        Amount stated = amount(cell, Column.PORT_SIZE, "the port size");
        Amount size = stated.unitBits > 0 ? stated : new Amount(stated.count, portUnit);
        if (size.unitBits == 0) {
            throw columns.heading(Column.PORT_SIZE)
                    .fault(
                            "port sizes could be in bits or bytes",
                            "head them 'Port bits' or 'Port bytes', or add "
                                    + columns.ignoring(columns.index(Column.PORT_SIZE)) + " to the import");
        }
        if (size.count == 0 || size.bits() % Byte.SIZE != 0 || size.bits() / Byte.SIZE > Limits.PACKET_BYTES) {
            throw cell.fault("a port cannot have " + size.bits() + " bits", "");
        }
        return (int) (size.bits() / Byte.SIZE);
    }
}
