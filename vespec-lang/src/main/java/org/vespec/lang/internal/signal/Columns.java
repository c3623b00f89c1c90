package org.vespec.lang.internal.signal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;

/** Which column of a signal list holds what. Where two could be meant, it is an error. */
final class Columns {
    /** What a column can hold, with its headings. The first wins over the others. */
    enum Column {
        NAME("Name", "signal signalname variable variablename identifier"),
        PORT("Port", "address portaddress portid portno portnumber logicaladdress mvbport portadresse adresse"),
        TYPE("Type", "datatype signaltype variabletype typ datentyp"),
        OFFSET("Offset", "position"),
        BYTE("Byte", "byteoffset offsetbyte offsetbytes startbyte byteno bytenumber byteposition"),
        WORD("Word", "wordoffset offsetword offsetwords startword wordno wordnumber wort"),
        BIT("Bit", "bitoffset offsetbit offsetbits startbit bitno bitnumber bitposition"),
        LENGTH("Length", "bits size width bitlength bitsize"),
        SCALE("Scale", "factor scaling scalefactor scalingfactor resolution gain multiplier faktor auflösung"),
        BIAS("Bias", "valueoffset physicaloffset zerooffset"),
        UNIT("Unit", "units einheit"),
        CHECK("Check", "checkvariable checkvar checkoffset"),
        BYTE_ORDER("Byte order", "endian endianness"),
        PORT_SIZE("Port size", "portbytes portbits portlength"),
        FCODE("F-code", "functioncode");

        final String title;
        private final String synonyms;

        Column(String title, String synonyms) {
            this.title = title;
            this.synonyms = synonyms;
        }
    }

    /** What a heading may add about the form of its cells. */
    private static final Pattern REMARK = Pattern.compile("(?i)[(\\[].*|[ _](in )?(hex|dec|bits?|bytes?)$");

    private static final Map<String, Column> BY_HEADING = byHeading();
    private static final int LONGEST_HEADING = 100;
    private static final List<Column> EASILY_MISSED =
            List.of(Column.SCALE, Column.BIAS, Column.CHECK, Column.BYTE_ORDER);

    private final List<Cell> headings;
    private final Diagnostics diagnostics;
    private final Map<Column, Integer> indices = new EnumMap<>(Column.class);

    /** Throws {@link Cell.Fault} if the headings do not fit the convention. */
    Columns(List<Cell> headings, ListFormat.Bits bits, Diagnostics diagnostics) {
        this.headings = headings;
        this.diagnostics = diagnostics;
        for (Column column : Column.values()) {
            find(column);
        }
        headings.stream().filter(heading -> columnOf(heading) == null).forEach(this::warnIfMissed);
        Stream.of(Column.NAME, Column.PORT, Column.TYPE).forEach(this::require);
        settlePlace(bits);
    }

    static int recognised(List<Cell> row) {
        return (int) row.stream()
                .map(Columns::columnOf)
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    private static @Nullable Column columnOf(Cell heading) {
        if (heading.text().length() > LONGEST_HEADING) {
            return null;
        }
        String bare = REMARK.matcher(heading.text().replace('\n', ' ')).replaceFirst("");
        return BY_HEADING.getOrDefault(heading.word(), BY_HEADING.get(Cell.wordOf(bare)));
    }

    private static Map<String, Column> byHeading() {
        Map<String, Column> columns = new HashMap<>();
        for (Column column : Column.values()) {
            columns.put(Cell.wordOf(column.title), column);
            for (String synonym : column.synonyms.split(" ")) {
                columns.put(synonym, column);
            }
        }
        return columns;
    }

    private void find(Column column) {
        List<Cell> all =
                headings.stream().filter(heading -> columnOf(heading) == column).toList();
        List<Cell> exact = all.stream()
                .filter(heading -> heading.word().equals(Cell.wordOf(column.title)))
                .toList();
        List<Cell> found = exact.isEmpty() ? all : exact;
        if (found.size() > 1) {
            throw found.get(1)
                    .fault(
                            diagnostics,
                            "both " + found.get(0).quoted() + " and "
                                    + found.get(1).quoted() + " could be the column '" + column.title + "'",
                            "give that heading to the right one, and to no other");
        }
        if (!found.isEmpty()) {
            indices.put(column, headings.indexOf(found.get(0)));
        }
    }

    /** To pass over one of these in silence would give wrong values. */
    private void warnIfMissed(Cell heading) {
        for (Column column : EASILY_MISSED) {
            String word = Cell.wordOf(column.title);
            if (!has(column)
                    && (heading.word().contains(word) || Spelling.closest(heading.word(), List.of(word)) != null)) {
                diagnostics.warning(
                        heading.span(),
                        heading.prefix() + "the column " + heading.quoted() + " is not read",
                        "if it is meant to be, head it '" + column.title + "'");
            }
        }
    }

    private void require(Column column) {
        if (!has(column)) {
            String meant = Spelling.closest(
                    column.title, headings.stream().map(Cell::text).toList());
            throw headings.get(0)
                    .fault(
                            diagnostics,
                            "the list has no column '" + column.title + "'",
                            meant == null
                                    ? "give one of these columns that heading"
                                    : "is " + Diagnostics.quote(meant) + " misspelt?");
        }
    }

    /** Leaves the place of a signal in OFFSET, and in BIT too if the convention has bytes or words. */
    private void settlePlace(ListFormat.Bits bits) {
        Column main = switch (bits) {
            case OFFSET -> Column.BIT;
            case BYTE_MSB0, BYTE_LSB0 -> Column.BYTE;
            case WORD_MSB0, WORD_LSB0 -> Column.WORD;
        };
        for (Column group : List.of(Column.BYTE, Column.WORD)) {
            if (has(group) && group != main && (main == Column.BIT || !has(main))) {
                throw heading(group)
                        .fault(
                                diagnostics,
                                "the list has a column " + heading(group).quoted() + ", but its import says Bits: "
                                        + ListFormat.BITS_WORDS.get(bits.ordinal()),
                                "write Bits: " + group.title + "Lsb0; if bit 0 is the least significant, or Bits: "
                                        + group.title + "Msb0; if it is the most significant");
            }
        }
        if (has(main) && has(Column.OFFSET)) {
            throw heading(Column.OFFSET)
                    .fault(
                            diagnostics,
                            "beside " + heading(main).quoted() + ", it is not clear what "
                                    + heading(Column.OFFSET).quoted() + " holds",
                            "head it 'Bias' if it is added to the value, 'Bit' if it is the bit within a byte or word,"
                                    + " or anything else to have it passed over");
        }
        if (!has(Column.OFFSET)) {
            require(main == Column.BIT && !has(main) ? Column.OFFSET : main);
            indices.put(Column.OFFSET, indices.remove(main));
        }
        if (main != Column.BIT
                && !has(Column.BIT)
                && heading(Column.LENGTH).word().equals("bits")) {
            throw heading(Column.LENGTH)
                    .fault(
                            diagnostics,
                            "it is not clear what " + heading(Column.LENGTH).quoted() + " holds",
                            "head it 'Bit' if it says which bits, or 'Length' if it says how many");
        }
    }

    boolean has(Column column) {
        return indices.containsKey(column);
    }

    Cell heading(Column column) {
        return cell(headings, column);
    }

    /** An empty cell if the list or the row has no such column. */
    Cell cell(List<Cell> row, Column column) {
        Integer index = indices.get(column);
        Cell first = row.get(0);
        return index != null && index < row.size()
                ? row.get(index)
                : new Cell("", new Span(first.span().start(), 0), first.row());
    }
}
