package org.vespec.lang.internal.signal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.load.TextDecoder;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;
import org.vespec.sheets.internal.csv.CsvForm;
import org.vespec.sheets.internal.csv.CsvReader;
import org.vespec.sheets.internal.csv.TextEncoding;

/** Reads a list that is saved as CSV, and gives each cell its place in the text. */
final class CsvSheet {
    private CsvSheet() {}

    static Sheet read(
            String name, byte[] bytes, ListFormat format, ToIntFunction<SheetRow> score, Diagnostics diagnostics) {
        TextDecoder.checkSize(name, bytes.length, diagnostics);
        CsvForm form = CsvForm.of(bytes, format.encoding(), score);
        SourceFile file = TextDecoder.normalise(name, TextEncoding.decode(bytes, form.charset()), diagnostics);
        checkEncoding(file, bytes, form, format, diagnostics);
        if (file.text().chars().filter(c -> c == form.separator() || c == '\n').count() > Limits.TOKENS) {
            throw diagnostics.fatal(Span.of(file, 0, 0), "the list has more than " + Limits.TOKENS + " cells", "");
        }
        List<List<Cell>> rows = new ArrayList<>();
        int reached = 0;
        try (CsvReader reader = new CsvReader(new StringReader(file.text()), form.separator())) {
            for (SheetRow row = reader.next(); row != null; row = reader.next()) {
                List<Cell> cells = placed(row, file, (int) reader.rowStart(), form.separator());
                Span last = cells.get(cells.size() - 1).span();
                reached = Math.min(file.text().length(), last.start().offset() + last.length() + 1);
                if (!cells.stream().allMatch(Cell::isEmpty)) {
                    rows.add(cells);
                }
            }
        } catch (IOException e) {
            diagnostics.error(Span.of(file, reached, reached), String.valueOf(e.getMessage()));
        }
        return new Sheet("", file, form.separator(), rows);
    }

    private static void checkEncoding(
            SourceFile file, byte[] bytes, CsvForm form, ListFormat format, Diagnostics diagnostics) {
        boolean isUsual = form.charset().equals(StandardCharsets.UTF_8);
        if (format.encoding() != null && !isUsual && !TextEncoding.fits(bytes, form.charset())) {
            int at = Math.max(0, file.text().indexOf('\uFFFD'));
            diagnostics.error(
                    Span.of(file, at, at),
                    "this is not " + form.charset().name() + ", which the import says that it is");
        } else if (isUsual) {
            TextDecoder.warnOfOtherCodePage(
                    file,
                    bytes,
                    "name its encoding in the import, as in Encoding: \"GBK\"; or Encoding: \"windows-1252\";",
                    diagnostics);
        }
    }

    /** The parser gives only the place of a row, so each cell's is found by walking along it. */
    private static List<Cell> placed(SheetRow row, SourceFile file, int rowStart, char separator) {
        String text = file.text();
        List<Cell> cells = new ArrayList<>();
        int from = rowStart;
        for (SheetCell content : row.cells()) {
            int to = from;
            while (to < text.length() && text.charAt(to) == ' ') {
                to++;
            }
            boolean quoted = text.startsWith("\"", to);
            boolean inside = false;
            for (; to < text.length() && (inside || text.charAt(to) != separator && text.charAt(to) != '\n'); to++) {
                inside ^= quoted && text.charAt(to) == '"';
            }
            cells.add(new Cell(content, Span.of(file, from, to), (int) row.number(), false));
            from = Math.min(text.length(), to + 1);
        }
        return cells;
    }
}
