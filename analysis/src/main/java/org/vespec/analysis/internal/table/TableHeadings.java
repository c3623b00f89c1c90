package org.vespec.analysis.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.analysis.internal.table.SignalNames.Titled;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;

/** Which column of a signal table holds the time, and which the samples of which signal. */
final class TableHeadings {
    static final String OF_RECORDINGS = String.join("|", FileStart.RECORDING_COLUMNS);

    private static final Pattern RECORDING_WORD = Pattern.compile("(" + OF_RECORDINGS + ")(hex|frame|data|bytes)?");
    private static final Pattern TIME_WORD = Pattern.compile(
            "(t|time|timestamp|datetime|elapsed(time)?|seconds?|zeit|zeitstempel|uhrzeit|temps|heure|horodatage|时间|时刻)(in|en)?("
                    + TimeCells.UNITS + "|utc)?");
    private static final Pattern DATE_WORD = Pattern.compile("date|datum|日期");

    final int time;

    /** The column of the day, if that is apart from the time; else -1. */
    final int date;

    /** For each column an index into the monitor's signals, or a negative number. */
    final int[] signals;

    /** Throws if the table cannot be read; the message gives the cause. */
    TableHeadings(TableFile file, SignalNames names, SourceListener listener) throws IOException {
        SheetRow row = file.headings();
        time = timeColumn(row, names);
        date = time > 0 && DATE_WORD.matcher(word(row.cell(time - 1))).matches() ? time - 1 : -1;
        signals = new int[row.cells().size()];
        Arrays.fill(signals, SignalNames.NONE);
        Map<Integer, Integer> columnOfSignal = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        for (int column = 0; column < signals.length; column++) {
            String heading = row.cell(column).text();
            int signal = column == time || column == date ? SignalNames.UNREAD : names.find(heading);
            signals[column] = signal;
            if (signal == SignalNames.NONE && !heading.isEmpty()) {
                String meant = unknown.size() < 5 ? names.didYouMean(heading) : "";
                unknown.add(Excerpts.quote(heading) + (meant.isEmpty() ? "" : " (" + meant + ")"));
            } else if (signal >= 0) {
                Integer other = columnOfSignal.put(signal, column);
                if (other != null) {
                    throw new IOException(file.cell(row, column) + "the column " + SheetRow.letters(other) + " holds "
                            + names.get(signal).name() + " already");
                }
                if (names.findWhole(heading) != signal) {
                    checkUnit(Titled.of(heading).unit(), names.get(signal), file.cell(row, column));
                }
            }
        }
        if (time >= 0 && !row.cell(time).isEmpty() && !isTime(row.cell(time))) {
            listener.notice(
                    file.name + ": the column " + Excerpts.quote(row.cell(time).text())
                            + " is taken for the time, with numbers as seconds unless brackets give a unit; head the times"
                            + " 'Time [ms]' or the like");
        }
        if (!unknown.isEmpty()) {
            listener.notice(file.name + ": " + (unknown.size() == 1 ? "this column names" : "these columns name")
                    + " no signal of the spec, and " + (unknown.size() == 1 ? "is" : "are") + " not read: "
                    + Counts.firstOf(unknown, 5));
        }
    }

    /** A value in another unit would be judged against the wrong limit. */
    static void checkUnit(String stated, SignalInfo signal, String place) throws IOException {
        if (stated.matches("(?i)hex|raw|roh|brut")
                || !stated.isEmpty()
                        && !stated.equals("-")
                        && !signal.unit().isEmpty()
                        && !Headings.areOneUnit(stated, signal.unit())) {
            throw new IOException(place + "the column is in " + Excerpts.quote(stated) + ", but " + signal.name()
                    + " is "
                    + (signal.unit().isEmpty() ? "a scaled, decimal value" : "in " + Excerpts.quote(signal.unit()))
                    + "; nothing is converted");
        }
    }

    /** The one that is headed so, or else the first. -1 if that names a signal. */
    private static int timeColumn(SheetRow row, SignalNames names) {
        int first = 0;
        while (first < row.cells().size() - 1 && row.cell(first).isEmpty()) {
            first++;
        }
        for (int column = first; column < row.cells().size(); column++) {
            if (isTime(row.cell(column))
                    && (column == first || names.find(row.cell(column).text()) == SignalNames.NONE)) {
                return column;
            }
        }
        boolean namesSignal = names.find(row.cell(first).text()) != SignalNames.NONE;
        return namesSignal ? first - 1 : first;
    }

    private static boolean isTime(SheetCell heading) {
        return heading.text().length() < 100 && TIME_WORD.matcher(word(heading)).matches();
    }

    private static String word(SheetCell heading) {
        return Headings.word(Titled.of(heading.text()).name());
    }

    /** How many signals a row names beside a time. A title that mentions one has no column of times. */
    static int score(SheetRow row, SignalNames names) {
        int time = timeColumn(row, names);
        if (time < 0 || !isTime(row.cell(time)) && !mayHeadTimes(row.cell(time))) {
            return 0;
        }
        int named = 0;
        int ofRecordings = 0;
        for (int column = 0; column < row.cells().size(); column++) {
            if (column != time && names.find(row.cell(column).text()) != SignalNames.NONE) {
                named++;
                ofRecordings += RECORDING_WORD.matcher(word(row.cell(column))).matches() ? 1 : 0;
            }
        }
        return named == ofRecordings ? 0 : named;
    }

    /** Neither a record, nor a detail of an export such as "Signals:". */
    private static boolean mayHeadTimes(SheetCell heading) {
        return !heading.text().matches("(?s)[\\d#].*|.*[:：]|(?i)(signal|channel|trigger|name)s?");
    }

    /** Positive for headings that look like those of a table, whatever the spec's signals are. */
    static int scoreWithoutSignals(SheetRow row) {
        List<SheetCell> others = row.cells().subList(1, row.cells().size());
        return isTime(row.cell(0))
                        && others.stream().anyMatch(cell -> !cell.isEmpty())
                        && others.stream()
                                .noneMatch(cell ->
                                        RECORDING_WORD.matcher(word(cell)).find())
                ? 1
                : 0;
    }
}
