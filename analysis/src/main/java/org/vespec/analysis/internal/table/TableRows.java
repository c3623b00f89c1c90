package org.vespec.analysis.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SignalRow;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;

/** Makes a packet of each row of one table. */
final class TableRows {
    private static final String SKIPPED = "heading lines skipped";
    private static final Pattern TOTAL =
            Pattern.compile("(grand)?total|sum|summe|average|mean|min(imum)?|max(imum)?|合计");

    final InputInfo input;
    private final TableFile file;
    private final SourceListener listener;
    private final TableHeadings headings;
    private final TimeCells times;
    private final @Nullable SampleCells[] samples;
    private final SignalRow packet = new SignalRow();
    private final long unitsRow;
    private long previousTime;
    private boolean toldOfUnheaded;

    /** Throws if the table cannot be read; the message gives the cause. */
    TableRows(TableFile file, SignalNames names, SourceListener listener) throws IOException {
        this.file = file;
        this.listener = listener;
        this.headings = new TableHeadings(file, names, listener);
        DecimalCells decimals = new DecimalCells(file.separator());
        this.times = new TimeCells(decimals);
        this.samples = new SampleCells[headings.signals.length];
        List<SheetRow> first = file.sample();
        for (int column = 0; column < samples.length; column++) {
            int signal = headings.signals[column];
            samples[column] = signal < 0 ? null : new SampleCells(signal, names.get(signal), decimals);
            for (int i = 0; i < first.size() && (signal >= 0 || column == headings.time); i++) {
                SheetCell cell = first.get(i).cell(column);
                decimals.look(cell.kind() == SheetCell.Kind.TEXT ? cell.text() : "");
            }
        }
        obeyUnit(file.headings());
        this.unitsRow = !first.isEmpty() && obeyUnits(first.get(0), names)
                ? first.get(0).number()
                : 0;
        try {
            times.look(first.stream()
                    .map(row -> row.cell(headings.date < 0 ? headings.time : headings.date))
                    .toList());
        } catch (MalformedException e) {
            throw new IOException(file.cell(file.headings(), headings.time) + e.reason(), e);
        }
        boolean isTimed = first.isEmpty()
                || first.stream()
                        .anyMatch(row -> row.number() != unitsRow
                                && !row.cell(headings.time).isEmpty());
        this.input = new InputInfo(file.name, SignalRow.FORMAT, isTimed, 0, List.of());
        listener.counted(SKIPPED, file.titles());
    }

    private void obeyUnit(SheetRow row) throws IOException {
        try {
            times.obey(row.cell(headings.time).text());
        } catch (MalformedException e) {
            throw new IOException(file.cell(row, headings.time) + e.reason(), e);
        }
    }

    /** False if the row below the headings is not one of units. */
    private boolean obeyUnits(SheetRow row, SignalNames names) throws IOException {
        String ofTime = row.cell(headings.time).text();
        boolean hasUnit = ofTime.matches("(?i)[(\\[].*[)\\]]|-|µs|" + TimeCells.UNITS);
        for (int column = 0; column < samples.length && ofTime.isEmpty(); column++) {
            int signal = headings.signals[column];
            String text = row.cell(column).text();
            hasUnit |= signal >= 0
                    && !text.isEmpty()
                    && (text.matches("[(\\[].*[)\\]]|-")
                            || text.equals(names.get(signal).unit()));
        }
        hasUnit &= row.cells().stream()
                .noneMatch(cell ->
                        cell.text().matches("-?[\\d.,]+") && !cell.text().equals("1"));
        if (hasUnit) {
            obeyUnit(row);
            for (int column = 0; column < samples.length; column++) {
                if (headings.signals[column] >= 0) {
                    String unit = row.cell(column).text().replaceAll("^[(\\[]|[)\\]]$", "");
                    TableHeadings.checkUnit(unit, names.get(headings.signals[column]), file.cell(row, column));
                }
            }
        }
        return hasUnit;
    }

    /** Adds the row's packet, unless it has none or cannot be read. */
    void add(SheetRow row, PacketBatch batch) {
        SheetCell timeCell = row.cell(headings.time);
        boolean startsWithDigit =
                !timeCell.isEmpty() && Character.isDigit(timeCell.text().charAt(0));
        if (!startsWithDigit && isSkipped(row, timeCell)) {
            return;
        }
        try {
            checkWidth(row);
            long time = time(row, timeCell);
            packet.clear();
            for (int column = 0; column < Math.min(samples.length, row.cells().size()); column++) {
                addSample(row, column);
            }
            batch.add(time, packet.bytes(), 0, packet.length());
        } catch (MalformedException e) {
            listener.unreadable(file.place(row), e.reason());
        }
    }

    private boolean isSkipped(SheetRow row, SheetCell timeCell) {
        String first = row.cell(0).text();
        // An error value such as #REF! is no comment.
        if (first.startsWith("#") && !first.matches("#[A-Z/0#]+[!?]?") || first.equals("```")) {
            return true;
        }
        boolean isHeading =
                row.number() == unitsRow || row.cells().equals(file.headings().cells());
        boolean isTotal = TOTAL.matcher(Headings.word((timeCell.isEmpty() ? row.cell(0) : timeCell).text()))
                .matches();
        if (isHeading || isTotal) {
            listener.counted(isHeading ? SKIPPED : "rows of totals skipped", 1);
        }
        return isHeading || isTotal;
    }

    /** With commas between cells, a decimal comma moves every value into the next column. */
    private void checkWidth(SheetRow row) throws MalformedException {
        for (int column = samples.length; column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty() && file.separator() == ',') {
                throw new MalformedException(
                        "the row has more cells than there are headings; a cell that holds a comma needs quotes");
            }
            if (!row.cell(column).isEmpty() && !toldOfUnheaded) {
                toldOfUnheaded = true;
                listener.notice(
                        file.name + ": the column " + SheetRow.letters(column) + " has no heading, and is not read");
            }
        }
    }

    private long time(SheetRow row, SheetCell cell) throws MalformedException {
        try {
            if (cell.isEmpty() == input.timed()) {
                throw new MalformedException(
                        input.timed() ? "the time is missing" : "the rows above have no times, and this one has");
            }
            if (!cell.defect().isEmpty()) {
                throw new MalformedException("it " + cell.defect());
            }
            long time = cell.isEmpty()
                    ? 0
                    : times.read(cell, headings.date < 0 ? SheetCell.EMPTY : row.cell(headings.date));
            if (previousTime - time > Timestamps.SECOND) {
                listener.unreadable(
                        file.place(row),
                        file.cell(row, headings.time) + "the time goes back to " + Excerpts.quote(cell.text())
                                + "; the rows must be in the order of their times");
            }
            previousTime = time;
            return time;
        } catch (MalformedException e) {
            throw new MalformedException(file.cell(row, headings.time) + e.reason());
        }
    }

    /** What cannot be read is an invalid sample, so that the value before it does not seem to hold on. */
    private void addSample(SheetRow row, int column) {
        SampleCells reader = samples[column];
        if (reader != null && !row.cell(column).isEmpty()) {
            try {
                reader.add(row.cell(column), packet);
            } catch (MalformedException e) {
                listener.unreadable(file.place(row), file.cell(row, column) + e.reason());
                packet.addInvalid(headings.signals[column]);
            }
        }
    }
}
