package org.vespec.analysis.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.spec.MonitorFactory;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.sheets.internal.RowWriter;
import org.vespec.sheets.internal.SheetRow;

/**
 * Writes the values that a spec decodes as a signal table, in memory that does not grow with the recording. They are
 * the very values that its rules see.
 */
public final class SignalExport {
    /** A spreadsheet rounds a number with more digits. */
    private static final int EXACT_DIGITS = 15;

    /**
     * How an export went.
     *
     * @param unsampled the chosen signals that never came
     * @param tail nanoseconds for which the packets of the range go on after the last row
     */
    public record Written(long rows, int signals, long packets, List<String> unsampled, long tail, long exceptions) {}

    private final MonitorFactory monitors;
    private final PacketRange range;
    private final long every;
    private final List<SignalInfo> all;
    private final int[] chosen;

    /**
     * Throws a {@link UserException} if a pattern matches no signal.
     *
     * @param monitors those of a spec that was loaded with every signal; a {@link RunInput} to read tables too
     * @param patterns names, which may hold * and ?, or ports in hex; none for all signals
     * @param every nanoseconds between rows of held values; 0 for a row for each packet that carries a chosen signal
     */
    public SignalExport(MonitorFactory monitors, List<String> patterns, PacketRange range, long every) {
        this.monitors = monitors;
        this.range = range;
        this.every = every;
        this.all = RunInput.idle(monitors).signals();
        this.chosen = SignalChoice.of(patterns, all);
    }

    /** Reads the source, but no further than it takes to throw a {@link UserException} if a sheet is too small. */
    public void requireRoomInSheet(PacketSource source, Consumer<PacketBatch> progress) throws IOException {
        requireRoom(0);
        long[] rows = {0};
        sampler((time, values) -> requireRoom(++rows[0])).run(source, progress);
    }

    private void requireRoom(long rows) {
        if (chosen.length >= SheetRow.MOST_COLUMNS) {
            throw new UserException("a sheet holds " + Counts.grouped(SheetRow.MOST_COLUMNS - 1) + " signals, and "
                    + Counts.grouped(chosen.length) + " are chosen; choose fewer with --signals, or write CSV");
        }
        if (rows >= SheetRow.MOST_ROWS) {
            throw new UserException("the table would have more than the " + Counts.grouped(SheetRow.MOST_ROWS)
                    + " rows that a sheet holds, so nothing was written; thin it out with --every, --signals, --from and"
                    + " --to, or write CSV");
        }
    }

    /** Reads the source to its end. The stream stays open. */
    public Written write(PacketSource source, OutputStream out, TableForm form, Consumer<PacketBatch> progress)
            throws IOException {
        boolean isSheet = form == TableForm.XLSX;
        if (isSheet) {
            requireRoom(0);
        }
        List<String> headings = new ArrayList<>(List.of("time"));
        for (int signal : chosen) {
            headings.add(all.get(signal).name());
        }
        RowWriter writer = form.start(out, headings);
        long[] rows = {0};
        Written written = sampler((time, values) -> {
                    if (isSheet) {
                        requireRoom(++rows[0]);
                    }
                    writeRow(writer, time, values, isSheet);
                })
                .run(source, progress);
        writer.finish();
        return written;
    }

    private RowSampler sampler(RowSampler.Sink sink) {
        return new RowSampler(RunInput.idle(monitors), chosen, range, every, sink);
    }

    private void writeRow(RowWriter writer, long time, @Nullable Object[] values, boolean isSheet) throws IOException {
        if (time == RowSampler.NO_TIME) {
            writer.skip();
        } else {
            writer.number(BigDecimal.valueOf(time, 9));
        }
        for (int column = 0; column < values.length; column++) {
            Object value = values[column];
            if (value == null) {
                writer.skip();
            } else if (value instanceof Boolean truth) {
                writer.truth(truth);
            } else if (value instanceof Number number) {
                writeNumber(writer, number, all.get(chosen[column]), isSheet);
            } else {
                writer.text(value instanceof String text ? literal(text) : SampleCells.INVALID);
            }
        }
        writer.endRow();
    }

    private static void writeNumber(RowWriter writer, Number number, SignalInfo signal, boolean isSheet)
            throws IOException {
        if (signal.content() == SignalInfo.Content.REAL) {
            if (Double.isFinite(number.doubleValue())) {
                BigDecimal shortest = new BigDecimal(number.toString()).stripTrailingZeros();
                writer.number(
                        shortest.scale() < 0 && shortest.scale() > -EXACT_DIGITS ? shortest.setScale(0) : shortest);
            } else {
                writer.text(number.toString());
            }
            return;
        }
        String name = signal.valueNames().isEmpty() ? null : signal.valueNames().get(number.longValue());
        BigDecimal whole =
                number instanceof BigInteger huge ? new BigDecimal(huge) : BigDecimal.valueOf(number.longValue());
        if (name != null && !name.equals(SampleCells.INVALID)) {
            writer.text(name);
        } else if (isSheet && whole.precision() > EXACT_DIGITS) {
            writer.text(whole.toString());
        } else {
            writer.number(whole);
        }
    }

    /** Quotes keep a text that would otherwise be read as no sample, as an invalid one, or without its spaces. */
    private static String literal(String text) {
        boolean needsQuotes = text.isEmpty()
                || !text.equals(text.strip())
                || text.equalsIgnoreCase(SampleCells.INVALID)
                || text.startsWith("\"");
        return needsQuotes ? '"' + text + '"' : text;
    }
}
