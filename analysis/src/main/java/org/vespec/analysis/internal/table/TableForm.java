package org.vespec.analysis.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.vespec.analysis.internal.file.FileKind;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.sheets.internal.RowWriter;
import org.vespec.sheets.internal.csv.CsvWriter;
import org.vespec.sheets.internal.xlsx.WorkbookWriter;

/** The forms in which a signal table is written. */
public enum TableForm {
    CSV,
    /** With semicolons and decimal commas. */
    EXCEL_CSV,
    XLSX;

    /** Nine decimals tell an export from a table that somebody typed. */
    private static final FileKind TEXT = new FileKind(
            "a signal table",
            List.of(".csv"),
            "\\A\ufeff?time[,;](?!(?i:" + TableHeadings.OF_RECORDINGS + ")\\b)[^\n]*+(\n\\d+[.,]\\d{9}[,;]|\\z)");

    /** By the ending of a name; standard output, which is -, gets CSV. */
    public static TableForm of(String file, boolean decimalComma) {
        String name = file.toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(xls|xlsm|xlsb|ods|gz|zip|log|pcap|pcapng)")) {
            throw new UserException("cannot write " + file + ": a signal table is a .csv or .xlsx file");
        }
        return name.endsWith(".xlsx") ? XLSX : decimalComma ? EXCEL_CSV : CSV;
    }

    public FileKind kind() {
        return this == XLSX ? FileKind.WORKBOOK : TEXT;
    }

    RowWriter start(OutputStream out, List<String> headings) throws IOException {
        if (this != XLSX) {
            return new CsvWriter(
                    out, this == CSV ? CsvWriter.Dialect.PLAIN : CsvWriter.Dialect.DECIMAL_COMMA, headings);
        }
        WorkbookWriter book = new WorkbookWriter(out);
        book.startSheet(
                "Signals",
                headings.stream()
                        .map(title -> new WorkbookWriter.Heading(
                                title, Math.max(title.equals("time") ? 18 : 10, title.length() + 3)))
                        .toList());
        return book;
    }
}
