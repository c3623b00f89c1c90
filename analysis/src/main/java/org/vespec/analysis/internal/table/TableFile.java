package org.vespec.analysis.internal.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Recordings;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.RowReader;
import org.vespec.sheets.internal.SheetRow;
import org.vespec.sheets.internal.csv.CsvForm;
import org.vespec.sheets.internal.csv.CsvReader;
import org.vespec.sheets.internal.csv.TextEncoding;
import org.vespec.sheets.internal.xlsx.WorkbookFile;
import org.vespec.sheets.internal.xlsx.WorksheetRows;

/** An open signal table: its headings, and the rows below them. */
final class TableFile implements Closeable {
    /** So many rows are read ahead, to see which mark sets off decimals. */
    private static final int SAMPLE_ROWS = 200;

    /** Past this a sheet is of no use in a spreadsheet either. */
    private static final long MOST_SHEET_BYTES = 16L << 30;

    final String name;
    private final String file;
    private final Deque<Closeable> open = new ArrayDeque<>();
    private final Deque<SheetRow> ahead = new ArrayDeque<>();
    private @Nullable RowReader rows;
    private @Nullable IOException failure;
    private SheetRow headings = new SheetRow(0, List.of());
    private String sheet = "";
    private char separator = '\t';
    private int titles;
    private volatile DoubleSupplier progress = () -> Double.NaN;

    TableFile(String file) {
        this.file = file;
        name = file.equals(Recordings.STANDARD_INPUT) ? "standard input" : file;
    }

    /** Whether a file is to be read as a table. Any workbook is, since it cannot be a recording. */
    static boolean isOne(String file, SignalNames signals, SourceListener listener) {
        byte[] start = FileStart.of(file, CsvForm.SAMPLE_BYTES);
        if (WorkbookFile.startsLikeOne(start)) {
            return WorkbookFile.seemsToBeOne(start);
        }
        if (signals.isEmpty()) {
            return false;
        }
        if (CsvForm.of(start, null, row -> TableHeadings.score(row, signals)).score() > 0) {
            return true;
        }
        if (CsvForm.of(start, null, TableHeadings::scoreWithoutSignals).score() > 0) {
            listener.notice("no heading of " + file + " names a signal of the spec, so it is read as a recording");
        }
        return false;
    }

    /** Reads down to the headings. The message of an exception gives the cause alone. */
    void open(SignalNames signals, SourceListener listener) throws IOException {
        boolean isStandard = file.equals(Recordings.STANDARD_INPUT);
        FileInputStream stored = isStandard ? null : keep(new FileInputStream(file));
        InputStream in = new BufferedInputStream(stored == null ? System.in : stored);
        boolean isPacked = FileStart.isGzip(peek(in, 2));
        in = isPacked ? new BufferedInputStream(keep(new GZIPInputStream(in, 1 << 16))) : in;
        byte[] start = peek(in, CsvForm.SAMPLE_BYTES);
        boolean isFile = !isStandard && new File(file).isFile();
        if (WorkbookFile.startsLikeOne(start)) {
            openWorkbook(isFile && !isPacked ? Path.of(file) : spooled(in), signals, listener);
        } else {
            CsvForm form = CsvForm.of(start, null, row -> TableHeadings.score(row, signals));
            separator = form.separator();
            take(keep(new CsvReader(TextEncoding.reader(in, form.charset()), separator)), signals);
            if (stored != null && isFile) {
                long size = new File(file).length();
                progress = () -> share(stored, size);
            }
        }
        if (rows == null) {
            throw new IOException("no row of headings here names a signal of the spec"
                    + (WorkbookFile.startsLikeOne(start)
                            ? ""
                            : "; recordings and signal tables cannot be read as one stream"));
        }
    }

    private <T extends Closeable> T keep(T resource) {
        open.push(resource);
        return resource;
    }

    private static byte[] peek(InputStream in, int most) throws IOException {
        in.mark(most + 1);
        byte[] start = in.readNBytes(most);
        in.reset();
        return start;
    }

    private static double share(FileInputStream stored, long size) {
        try {
            return stored.getChannel().position() / (size + 1.0);
        } catch (IOException closed) {
            return 1;
        }
    }

    /** The index of a workbook is at its end. */
    private Path spooled(InputStream in) throws IOException {
        Path copy = Files.createTempFile("vespec", ".xlsx");
        keep(() -> Files.deleteIfExists(copy));
        try (OutputStream out = Files.newOutputStream(copy)) {
            byte[] block = new byte[1 << 16];
            long room = WorkbookFile.MOST_FILE_BYTES;
            for (int count = in.read(block); count >= 0 && room >= 0; count = in.read(block)) {
                out.write(block, 0, count);
                room -= count;
            }
        }
        return copy;
    }

    /** Takes the first sheet that is a table. A hidden one is taken only if no other is. */
    private void openWorkbook(Path path, SignalNames signals, SourceListener listener) throws IOException {
        WorkbookFile book = keep(WorkbookFile.open(path));
        List<WorkbookFile.Tab> tabs = new ArrayList<>(book.tabs());
        tabs.sort((one, other) -> Boolean.compare(one.isHidden(), other.isHidden()));
        for (WorkbookFile.Tab tab : tabs) {
            WorksheetRows reader = book.rows(tab, MOST_SHEET_BYTES);
            if (rows == null && take(keep(reader), signals)) {
                sheet = tab.name();
                progress = reader::progress;
                continue;
            }
            try (reader) {
                if (rows != null && findHeadings(reader, signals, new ArrayDeque<>()) != null) {
                    listener.unreadable(
                            name,
                            "the sheet " + Excerpts.quote(tab.name()) + " is a signal table too, and only "
                                    + Excerpts.quote(sheet) + " is read; give each table a file of its own");
                }
            }
        }
    }

    private boolean take(RowReader reader, SignalNames signals) throws IOException {
        Deque<SheetRow> above = new ArrayDeque<>();
        SheetRow found = findHeadings(reader, signals, above);
        if (found == null) {
            return false;
        }
        headings = found;
        titles = above.size();
        rows = reader;
        try {
            for (SheetRow row = reader.next(); row != null && ahead.add(row) && ahead.size() < SAMPLE_ROWS; ) {
                row = reader.next();
            }
        } catch (IOException e) {
            // The rows before it are still checked.
            failure = e;
        }
        return true;
    }

    private static @Nullable SheetRow findHeadings(RowReader reader, SignalNames signals, Deque<SheetRow> above)
            throws IOException {
        for (SheetRow row = reader.next(); row != null && above.size() < Headings.TITLE_ROWS; row = reader.next()) {
            if (TableHeadings.score(row, signals) > 0) {
                return row;
            }
            above.add(row);
        }
        return null;
    }

    SheetRow headings() {
        return headings;
    }

    int titles() {
        return titles;
    }

    char separator() {
        return separator;
    }

    /** The first rows below the headings, before {@link #next} has taken any. */
    List<SheetRow> sample() {
        return List.copyOf(ahead);
    }

    @Nullable
    SheetRow next() throws IOException {
        if (ahead.isEmpty() && failure != null) {
            throw failure;
        }
        return !ahead.isEmpty() || rows == null ? ahead.poll() : rows.next();
    }

    /** Where a row is, for a message. */
    String place(SheetRow row) {
        return name + ":" + row.number();
    }

    /** How a message starts that is about a cell. */
    String cell(SheetRow row, int column) {
        return (sheet.isEmpty() ? "" : "sheet " + Excerpts.quote(sheet) + ", ") + "cell " + SheetRow.letters(column)
                + row.number() + ": ";
    }

    double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }
}
