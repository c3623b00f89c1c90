package org.vespec.lang.internal.signal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * The table in a CSV file: its row of headings, and the rows below that are not blank.
 *
 * @param separator the one under which a row reads most like headings
 */
record Sheet(char separator, List<Cell> headings, List<List<Cell>> rows) {
    private static final int TITLE_ROWS = 100;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t]*\n");

    /** Null, with an error, if the file has no such table. */
    static @Nullable Sheet read(SourceFile file, Diagnostics diagnostics) {
        if (file.text()
                        .chars()
                        .filter(character -> ",;\t|\n".indexOf(character) >= 0)
                        .count()
                > Limits.TOKENS) {
            diagnostics.error(Span.of(file, 0, 0), "the list has more than " + Limits.TOKENS + " cells");
            return null;
        }
        Matcher stated = SEPARATOR_LINE.matcher(file.text());
        boolean isStated = stated.lookingAt();
        int start = isStated ? stated.end() : 0;
        char best = ',';
        int bestRow = 0;
        int bestScore = 1;
        for (char separator : (isStated ? stated.group(1) : ",;\t|").toCharArray()) {
            List<List<Cell>> top = rows(file, start, separator, TITLE_ROWS, new Diagnostics());
            for (int row = 0; row < top.size(); row++) {
                int score = Columns.recognised(top.get(row));
                if (score > bestScore) {
                    best = separator;
                    bestRow = row;
                    bestScore = score;
                }
            }
        }
        if (bestScore == 1) {
            diagnostics.error(
                    Span.of(file, 0, 0),
                    "this signal list has no row of headings",
                    "head its columns Name, Port, Type, and Offset or Byte and Bit");
            return null;
        }
        List<List<Cell>> all = rows(file, start, best, Integer.MAX_VALUE, diagnostics);
        return new Sheet(best, all.get(bestRow), all.subList(bestRow + 1, all.size()));
    }

    private static List<List<Cell>> rows(
            SourceFile file, int start, char separator, int most, Diagnostics diagnostics) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        List<List<Cell>> rows = new ArrayList<>();
        int reached = start;
        long count = 0;
        try (CSVParser parser = format.parse(new StringReader(file.text().substring(start)))) {
            for (CSVRecord record : parser) {
                List<Cell> cells = cells(record, file, start + (int) record.getCharacterPosition(), separator);
                count = record.getRecordNumber();
                Span last = cells.get(cells.size() - 1).span();
                reached = Math.min(file.text().length(), last.start().offset() + last.length() + 1);
                if (!cells.stream().allMatch(Cell::isEmpty) && rows.add(cells) && rows.size() == most) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            diagnostics.error(Span.of(file, reached, reached), "row " + (count + 1) + ": a quote is never closed");
        }
        return rows;
    }

    /** The parser gives only the place of a row, so each cell's is found by walking along it. */
    private static List<Cell> cells(CSVRecord record, SourceFile file, int rowStart, char separator) {
        String text = file.text();
        List<Cell> cells = new ArrayList<>();
        int from = rowStart;
        for (String value : record) {
            int to = from;
            while (to < text.length() && text.charAt(to) == ' ') {
                to++;
            }
            boolean quoted = text.startsWith("\"", to);
            boolean inside = false;
            for (; to < text.length() && (inside || text.charAt(to) != separator && text.charAt(to) != '\n'); to++) {
                inside ^= quoted && text.charAt(to) == '"';
            }
            cells.add(new Cell(clean(value), Span.of(file, from, to), (int) record.getRecordNumber()));
            from = Math.min(text.length(), to + 1);
        }
        return cells;
    }

    private static String clean(String value) {
        String text = Normalizer.normalize(value, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\u001A", "")
                .replace('−', '-')
                .replace('–', '-')
                .strip();
        // Two ways to make a spreadsheet leave a number alone: ="0101" and '0101.
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        return text.length() > 1 && text.charAt(0) == '\'' ? text.substring(1) : text;
    }
}
