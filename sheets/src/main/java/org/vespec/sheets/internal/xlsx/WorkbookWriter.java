package org.vespec.sheets.internal.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.vespec.sheets.internal.RowWriter;
import org.vespec.sheets.internal.SheetRow;

/** Writes a workbook sheet by sheet. The headings of a sheet stay in view. No cell is ever a formula. */
public final class WorkbookWriter implements RowWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int CELLS_IN_MEMORY = 20_000;

    /** @param width in characters */
    public record Heading(String title, int width) {}

    private final Workbook book;
    private @Nullable Worksheet current;
    private int row;
    private int column;
    private int held;

    public WorkbookWriter(OutputStream out) {
        book = new Workbook(out, "vespec", null);
    }

    /** Ends the sheet before, if any. */
    public void startSheet(String name, List<Heading> headings) throws IOException {
        if (headings.size() > SheetRow.MOST_COLUMNS) {
            throw new IOException("a sheet holds " + SheetRow.MOST_COLUMNS + " columns, not " + headings.size());
        }
        if (current != null) {
            current.finish();
        }
        Worksheet sheet = book.newWorksheet(name);
        current = sheet;
        row = 0;
        column = 0;
        sheet.freezePane(0, 1);
        for (Heading heading : headings) {
            sheet.width(column, Math.min(heading.width(), Worksheet.MAX_COL_WIDTH));
            sheet.style(row, column).bold().set();
            text(heading.title());
        }
        endRow();
    }

    /** Has the next cell wrap its text, with a background such as C6EFCE unless that is empty. */
    public void styleNext(String background) {
        sheet().style(row, column)
                .wrapText(true)
                .verticalAlignment("top")
                .fillColor(background.isEmpty() ? null : background)
                .set();
    }

    @Override
    public void text(String text) throws IOException {
        if (!text.isEmpty()) {
            String cut = text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 1) + "…";
            withRoom().inlineString(row, column, escaped(cut));
        }
        column++;
    }

    private static String escaped(String text) {
        String literal = text.contains("_x") ? RichText.ESCAPE.matcher(text).replaceAll("_x005F$0") : text;
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < literal.length(); i++) {
            char c = literal.charAt(i);
            if (c < ' ' && c != '\n' && c != '\t') {
                escaped.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    @Override
    public void number(BigDecimal number) throws IOException {
        withRoom().value(row, column++, number);
    }

    @Override
    public void truth(boolean value) throws IOException {
        withRoom().value(row, column++, value);
    }

    @Override
    public void skip() {
        column++;
    }

    @Override
    public void endRow() throws IOException {
        held += column + 1;
        row++;
        column = 0;
        if (held >= CELLS_IN_MEMORY) {
            held = 0;
            sheet().flush();
        }
    }

    private Worksheet withRoom() throws IOException {
        if (row >= SheetRow.MOST_ROWS) {
            throw new IOException("a sheet holds no more than " + SheetRow.MOST_ROWS + " rows");
        }
        return sheet();
    }

    private Worksheet sheet() {
        if (current == null) {
            throw new IllegalStateException("no sheet has been started");
        }
        return current;
    }

    @Override
    public void finish() throws IOException {
        sheet().finish();
        book.finish();
    }
}
