package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.signal.Column.Certainty;
import org.vespec.lang.internal.signal.Column.Match;
import org.vespec.lang.internal.signal.HeadingText.Remark;
import org.vespec.sheets.internal.SheetRow;

/** Which column of a signal list holds what. Where two could be meant, it is an error. */
final class Columns {
    private final List<Cell> headings;
    private final List<HeadingText> texts;
    private final List<@Nullable Match> matches = new ArrayList<>();
    private final ListFormat format;
    private final Diagnostics diagnostics;
    private final Map<Column, Integer> indices = new EnumMap<>(Column.class);

    /** Throws {@link Cell.Fault} if the headings do not fit the convention. */
    Columns(List<Cell> headings, ListFormat format, ListFormat.Bits bits, Diagnostics diagnostics) {
        this.headings = headings;
        this.format = format;
        this.diagnostics = diagnostics;
        this.texts = headings.stream().map(HeadingText::of).toList();
        for (int i = 0; i < headings.size(); i++) {
            matches.add(match(headings, i, format));
        }
        for (Column column : Column.values()) {
            find(column);
        }
        Stream.of(Column.NAME, Column.TYPE).forEach(this::require);
        settlePlace(bits);
    }

    /** The columns that a row would head. */
    static Set<Column> headedBy(List<Cell> row, ListFormat format) {
        Set<Column> found = EnumSet.noneOf(Column.class);
        for (int i = 0; i < row.size(); i++) {
            Match match = match(row, i, format);
            if (match != null) {
                found.add(match.column());
            }
        }
        return found;
    }

    /** What the import says of a heading wins over what the heading says. */
    private static @Nullable Match match(List<Cell> row, int index, ListFormat format) {
        String label = label(row, index);
        for (Column column : format.columns().isEmpty() ? new Column[0] : Column.values()) {
            ListFormat.Stated stated = format.columns().get(column.key());
            if (stated != null && stated.matches(label)) {
                return new Match(column, Certainty.EXACT);
            }
        }
        Match match =
                isIgnored(label, format) ? null : HeadingText.of(row.get(index)).match();
        ListFormat.Stated other =
                match == null ? null : format.columns().get(match.column().key());
        return other != null && IntStream.range(0, row.size()).anyMatch(i -> other.matches(label(row, i)))
                ? null
                : match;
    }

    static boolean isIgnored(String label, ListFormat format) {
        return format.ignored().stream().anyMatch(stated -> stated.matches(label));
    }

    /** How an import names a column. One without a heading goes by its letter. */
    static String label(List<Cell> headings, int index) {
        return index >= headings.size() || headings.get(index).text().isEmpty()
                ? "column " + SheetRow.letters(index)
                : headings.get(index).text().replace('\n', ' ');
    }

    private void find(Column column) {
        for (Certainty certainty : Certainty.values()) {
            List<Integer> found = IntStream.range(0, headings.size())
                    .filter(i -> new Match(column, certainty).equals(matches.get(i)))
                    .boxed()
                    .toList();
            if (found.size() > 1 && !areOneInTwoBases(found) && column != Column.DESCRIPTION) {
                Cell second = headings.get(found.get(1));
                Cell.Fault both = second.fault(
                        "both " + headings.get(found.get(0)).quoted() + " and " + second.quoted()
                                + " could be the column '" + column.title + "'",
                        "say which in the import, as in " + mapping(column, found.get(0)));
                if (certainty != Certainty.LIKELY || column == Column.NAME || column == Column.TYPE) {
                    throw both;
                }
                both.warn(diagnostics, "so neither is read");
                return;
            }
            if (!found.isEmpty()) {
                indices.put(column, found.get(0));
                return;
            }
        }
    }

    private boolean areOneInTwoBases(List<Integer> found) {
        return found.size() == 2
                && found.stream().filter(i -> texts.get(i).says(Remark.HEX)).count() == 1
                && found.stream().filter(i -> texts.get(i).says(Remark.DECIMAL)).count() == 1;
    }

    /** The setting of an import that maps the heading at this index. */
    String mapping(Column column, int index) {
        return "Columns: " + column.key() + " = \"" + label(headings, index) + "\";";
    }

    /** The setting that maps a heading to what it is taken for already. */
    String confirming(Column column) {
        Match match = matches.get(index(column));
        return mapping(match == null ? column : match.column(), index(column));
    }

    static Cell.Fault lacks(List<Cell> headings, Column column) {
        String meant =
                Spelling.closest(column.title, headings.stream().map(Cell::text).toList());
        return headings.get(0)
                .fault(
                        "the list has no column '" + column.title + "'",
                        meant == null
                                ? "name its heading in the import, as in Columns: " + column.key() + " = \"...\";"
                                : "if " + Diagnostics.quote(meant) + " is meant, add Columns: " + column.key() + " = \""
                                        + meant + "\"; to the import");
    }

    private void require(Column column) {
        if (!has(column)) {
            throw lacks(headings, column);
        }
    }

    /** Leaves the place of a signal in OFFSET, and in BIT too if the convention has bytes or words. */
    private void settlePlace(ListFormat.Bits bits) {
        Column main = switch (bits) {
            case OFFSET -> Column.BIT;
            case BYTE_MSB0, BYTE_LSB0 -> Column.BYTE;
            case WORD_MSB0, WORD_LSB0 -> Column.WORD;
        };
        if (isSure(main) || isSure(Column.OFFSET)) {
            Stream.of(Column.OFFSET, Column.BYTE, Column.WORD, main)
                    .filter(this::isOnlyLikely)
                    .forEach(indices::remove);
        } else if (has(main) && main != Column.BIT) {
            // In French and Chinese too, an "offset" beside a byte may be what is added to the value.
            indices.remove(Column.OFFSET);
        }
        for (Column group : List.of(Column.BYTE, Column.WORD)) {
            if (has(group) && group != main && (main == Column.BIT || !has(main))) {
                throw heading(group)
                        .fault(
                                "the list has a column " + heading(group).quoted() + ", but its import says "
                                        + bits.setting(),
                                "write Bits: " + group.title + "Lsb0; if bit 0 is the least significant, or Bits: "
                                        + group.title + "Msb0; if it is the most significant");
            }
        }
        if (has(main) && has(Column.OFFSET)) {
            int offset = index(Column.OFFSET);
            throw heading(Column.OFFSET)
                    .fault(
                            "beside " + heading(main).quoted() + ", it is not clear what "
                                    + heading(Column.OFFSET).quoted() + " holds",
                            "add to the import " + mapping(Column.BIAS, offset) + " if it is added to the value, "
                                    + mapping(Column.BIT, offset) + " if it is the bit within a byte or word, or "
                                    + ignoring(offset));
        }
        if (!has(Column.OFFSET)) {
            require(main == Column.BIT && !has(main) ? Column.OFFSET : main);
            indices.put(Column.OFFSET, indices.remove(main));
        }
        if (main != Column.BIT
                && !has(Column.BIT)
                && !format.columns().containsKey(Column.LENGTH.key())
                && heading(Column.LENGTH).word().equals("bits")) {
            int length = index(Column.LENGTH);
            throw heading(Column.LENGTH)
                    .fault(
                            "it is not clear what " + heading(Column.LENGTH).quoted() + " holds",
                            "add to the import " + mapping(Column.BIT, length) + " if it says which bits, or "
                                    + mapping(Column.LENGTH, length) + " if it says how many");
        }
    }

    String ignoring(int index) {
        return "Ignore: \"" + label(headings, index) + "\";";
    }

    boolean has(Column column) {
        return indices.containsKey(column);
    }

    private boolean isSure(Column column) {
        return has(column) && !isOnlyLikely(column);
    }

    boolean isOnlyLikely(Column column) {
        Match match = has(column) ? matches.get(index(column)) : null;
        return match != null && match.certainty() == Certainty.LIKELY;
    }

    /** -1 if the list has no such column. */
    int index(Column column) {
        return indices.getOrDefault(column, -1);
    }

    /** From now on the column counts as unknown. */
    void drop(Column column) {
        Integer index = indices.remove(column);
        if (index != null) {
            matches.set(index, null);
        }
    }

    /** Whether the column at this index is neither read nor meant to be passed over. */
    boolean isUnknown(int index) {
        Match match = index < matches.size() ? matches.get(index) : null;
        return !indices.containsValue(index)
                && !isIgnored(label(headings, index), format)
                && (match == null || !has(match.column()));
    }

    List<Cell> headings() {
        return headings;
    }

    Cell heading(Column column) {
        return cell(headings, column);
    }

    boolean says(Column column, Remark remark) {
        return has(column) && texts.get(index(column)).says(remark);
    }

    /** An empty cell if the list or the row has no such column. */
    Cell cell(List<Cell> row, Column column) {
        int index = index(column);
        return index >= 0 && index < row.size() ? row.get(index) : row.get(0).blank();
    }

    /** What an optional column gives a row. A fault is only a warning if the column may hold something else. */
    <T> T read(List<Cell> row, Column column, Function<Cell, T> reader, T ifEmpty) {
        Cell cell = cell(row, column);
        try {
            return cell.isEmpty() ? ifEmpty : reader.apply(cell.sound());
        } catch (Cell.Fault fault) {
            if (!isOnlyLikely(column)) {
                throw fault;
            }
            fault.warn(
                    diagnostics, "so this cell of the column " + heading(column).quoted() + " is not read");
            return ifEmpty;
        }
    }
}
