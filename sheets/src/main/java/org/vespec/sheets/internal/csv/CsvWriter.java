package org.vespec.sheets.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.vespec.sheets.internal.RowWriter;

/** Writes CSV in UTF-8. */
public final class CsvWriter implements RowWriter {
    /** Also the full-width forms, which some locales accept. */
    private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

    private static final int BLOCK = 1 << 15;

    /** The usual forms. */
    public enum Dialect {
        /** Commas and decimal points, for programs. */
        PLAIN,
        /** Semicolons, decimal commas and a byte-order mark, as Excel expects in much of Europe. */
        DECIMAL_COMMA
    }

    private final OutputStream out;
    private final boolean isPlain;
    private final char separator;
    private final StringBuilder pending = new StringBuilder();
    private boolean isInRow;

    public CsvWriter(OutputStream out, Dialect dialect, List<String> headings) throws IOException {
        this.out = out;
        this.isPlain = dialect == Dialect.PLAIN;
        this.separator = isPlain ? ',' : ';';
        pending.append(isPlain ? "" : "\uFEFF");
        for (String heading : headings) {
            text(heading);
        }
        endRow();
    }

    /**
     * The text as a cell in quotes. An apostrophe goes before whatever could start a formula, also after the given
     * separators, at which a spreadsheet that is set to them splits the row in spite of the quotes.
     */
    public static String quoted(String text, String otherSeparators) {
        StringBuilder cell = new StringBuilder().append('"');
        boolean couldStartCell = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (couldStartCell && FORMULA_STARTS.indexOf(c) >= 0) {
                cell.append('\'');
            }
            couldStartCell =
                    otherSeparators.indexOf(c) >= 0 || couldStartCell && (c == '"' || Character.isSpaceChar(c));
            cell.append(c == '"' ? "\"" : "").append(c);
        }
        return cell.append('"').toString();
    }

    @Override
    public void text(String text) {
        String guarded = text.startsWith("'") ? "'" + text : text;
        nextCell().append(isWord(text) ? text : quoted(guarded, isPlain ? ";\t\r\n" : ",\t\r\n"));
    }

    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i)) && text.charAt(i) != '_') {
                return false;
            }
        }
        return true;
    }

    @Override
    public void number(BigDecimal number) {
        String digits = Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
        nextCell().append(isPlain ? digits : digits.replace('.', ','));
    }

    @Override
    public void truth(boolean value) {
        // An Excel with decimal commas has other words for true and false, and would take these for text.
        nextCell().append(isPlain ? String.valueOf(value) : value ? "1" : "0");
    }

    @Override
    public void skip() {
        nextCell();
    }

    private StringBuilder nextCell() {
        if (isInRow) {
            pending.append(separator);
        }
        isInRow = true;
        return pending;
    }

    @Override
    public void endRow() throws IOException {
        pending.append(isPlain ? "\n" : "\r\n");
        isInRow = false;
        if (pending.length() >= BLOCK) {
            finish();
        }
    }

    @Override
    public void finish() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
        pending.setLength(0);
    }
}
