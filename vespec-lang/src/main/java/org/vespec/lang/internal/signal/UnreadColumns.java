package org.vespec.lang.internal.signal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.sheets.internal.Headings;

/** Warns of the columns that would give wrong values if they were passed over in silence. */
final class UnreadColumns {
    private static final List<Column> EASILY_MISSED =
            List.of(Column.SCALE, Column.BIAS, Column.CHECK, Column.BYTE_ORDER);

    /** Headings of numbers that are no scale. */
    private static final Pattern HARMLESS = Pattern.compile(
            "n|no|nr|num|number|numero|lfdnr|pos|id|index|item|row|line|序号|编号|rev(ision)?|version|(min|max)(imum)?(value)?"
                    + "|default(value)?|init(ial)?(value)?|(cycle|period|zyklus)(e|time|zeit)?(ms)?|(刷新|特征)?周期(ms)?|最[大小]值|sil");

    private static final Pattern NEGATIVE = Pattern.compile("-\\d+([.,]\\d+)?");

    /** In other lists, these head the number of a bit, or a rank. */
    private static final Set<String> DOUBTFUL_SCALES = Set.of("lsb", "weight", "poids", "wertigkeit");

    private UnreadColumns() {}

    /** Drops a scale column that is only likely, unless its cells bear that out. */
    static void doubtScale(Columns columns, List<List<Cell>> signals) {
        if (!columns.isOnlyLikely(Column.SCALE)) {
            return;
        }
        List<Cell> filled = filled(signals, columns.index(Column.SCALE));
        boolean isDoubtful =
                DOUBTFUL_SCALES.contains(columns.heading(Column.SCALE).word());
        boolean couldBeBits = filled.stream().allMatch(CellNumbers::isWhole)
                && filled.stream().anyMatch(cell -> !cell.text().equals("1"));
        long others =
                filled.stream().filter(cell -> !Quantity.startsWithNumber(cell)).count();
        if (isDoubtful ? couldBeBits || others > 0 : 2 * others > filled.size()) {
            columns.drop(Column.SCALE);
        }
    }

    /** @param signals the rows that hold one */
    static void warn(Columns columns, List<List<Cell>> signals, Diagnostics diagnostics) {
        List<Cell> headings = columns.headings();
        int width = signals.stream().mapToInt(List::size).reduce(headings.size(), Math::max);
        for (int index = 0; index < width; index++) {
            if (!columns.isUnknown(index)) {
                continue;
            }
            String word = index < headings.size() ? headings.get(index).word() : "";
            List<Cell> filled = filled(signals, index);
            Column meant = EASILY_MISSED.stream()
                    .filter(column -> !columns.has(column) && resembles(word, column))
                    .findFirst()
                    .orElse(null);
            String subject = "the column " + Diagnostics.quote(Columns.label(headings, index));
            Cell place = word.isEmpty() && !filled.isEmpty()
                    ? filled.get(0)
                    : headings.get(Math.min(index, headings.size() - 1));
            if (meant != null) {
                place.warn(diagnostics, subject + " is not read", advice(columns, meant, index));
            } else if (!columns.has(Column.SCALE) && !HARMLESS.matcher(word).matches() && holdsNumbers(filled)) {
                place.warn(
                        diagnostics,
                        subject + " holds numbers and is not read, and no signal of the list has a scale",
                        advice(columns, Column.SCALE, index));
            } else if (!columns.has(Column.BIAS)
                    && !HARMLESS.matcher(word).matches()
                    && holdsNumbers(filled)
                    && filled.stream()
                            .anyMatch(cell -> NEGATIVE.matcher(cell.plain()).matches())) {
                place.warn(
                        diagnostics,
                        subject + " holds negative numbers and is not read, and no signal of the list has a bias",
                        advice(columns, Column.BIAS, index));
            }
        }
    }

    private static boolean resembles(String word, Column column) {
        String title = Headings.word(column.title);
        return word.contains(title) || Spelling.closest(word, List.of(title)) != null;
    }

    private static String advice(Columns columns, Column meant, int index) {
        return "add to the import " + columns.mapping(meant, index) + " if it is the "
                + meant.title.toLowerCase(Locale.ROOT) + ", or else " + columns.ignoring(index);
    }

    private static List<Cell> filled(List<List<Cell>> rows, int index) {
        return rows.stream()
                .filter(row -> index < row.size() && !row.get(index).isEmpty())
                .map(row -> row.get(index))
                .toList();
    }

    /** A column that counts the rows is not one of those meant. */
    private static boolean holdsNumbers(List<Cell> filled) {
        boolean countsRows = filled.size() > 2;
        for (int i = 0; i < filled.size(); i++) {
            countsRows &= filled.get(i).text().equals(String.valueOf(i + 1));
        }
        long numbers = filled.stream().filter(Quantity::startsWithNumber).count();
        return numbers > 0 && 2 * numbers >= filled.size() && !countsRows;
    }
}
