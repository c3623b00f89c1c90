package org.vespec.sheets.internal.csv;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.vespec.sheets.internal.RowReader;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;

/** The rows of a CSV file. */
public final class CsvReader implements RowReader {
    /** Without a limit, one stray quote would make the rest of the file a cell. */
    private static final int LONGEST_ROW = 4 << 20;

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long charactersRead;
    private long rowStart;
    private long rows;

    public CsvReader(Reader text, char separator) throws IOException {
        parser = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get()
                .parse(new Bounded(text));
        records = parser.iterator();
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        try {
            while (records.hasNext()) {
                CSVRecord record = records.next();
                rows = record.getRecordNumber();
                rowStart = record.getCharacterPosition();
                charactersRead = 0;
                List<SheetCell> cells = new ArrayList<>(record.size());
                for (String value : record.values()) {
                    cells.add(unguarded(SheetCell.ofText(value)));
                }
                SheetRow row = new SheetRow(rows, cells);
                if (!row.isBlank() && !(rows == 1 && row.cell(0).text().regionMatches(true, 0, "sep=", 0, 4))) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException
                    ? new IOException("row " + (rows + 1) + ": a quote is never closed", e)
                    : e.getCause();
        }
    }

    /** Two ways to make a spreadsheet leave a cell alone: ="0101" and '0101. */
    private static SheetCell unguarded(SheetCell cell) {
        String text = cell.text();
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return SheetCell.ofText(text.substring(2, text.length() - 1));
        }
        return text.length() > 1 && text.charAt(0) == '\'' ? SheetCell.ofText(text.substring(1)) : cell;
    }

    /** Where the latest row starts, in characters from the start of the text. */
    public long rowStart() {
        return rowStart;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private final class Bounded extends FilterReader {
        Bounded(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            charactersRead += count;
            if (charactersRead > LONGEST_ROW) {
                throw new IOException("row " + (rows + 1) + " is longer than " + (LONGEST_ROW >> 20)
                        + " MB; is a quote never closed?");
            }
            return count;
        }
    }
}
