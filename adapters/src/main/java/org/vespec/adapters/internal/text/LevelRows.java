package org.vespec.adapters.internal.text;

import java.io.IOException;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.line.Probe;
import org.vespec.adapters.internal.line.SampledLines;
import org.vespec.runtime.internal.PacketBatch;

/** The rows of a logic analyser's digital CSV, as Saleae's software exports it: a time, and 0 or 1 for each probe. */
final class LevelRows implements RowLayout {
    private static final int ROWS_PER_STEP = 4096;

    private final Row row;
    private final int probes;
    private final int unitDigits;
    private final PacketDelivery delivery;
    private final SampledLines lines;
    private long rows;
    private long firstTime;

    /** Nanoseconds since the first row. */
    private long sample;

    LevelRows(
            Row row,
            SortedMap<Integer, String> names,
            int unitDigits,
            @Nullable String probe,
            PacketDelivery delivery,
            String name)
            throws MalformedException {
        this.row = row;
        this.probes = names.size();
        this.unitDigits = unitDigits;
        this.delivery = delivery;
        delivery.traits.setFormat("logic analyser CSV");
        lines = new SampledLines(name, names, Timestamps.SECOND, probe, delivery);
    }

    /** Checks a row, and gives its time, which is negative before the analyser's trigger. */
    static long parse(Row row, int probes, int unitDigits) throws MalformedException {
        for (int column = 1; column <= probes; column++) {
            if (row.isEmpty(0)
                    || row.isEmpty(column)
                    || row.end(column) != row.start(column) + 1
                    || (row.text[row.start(column)] | 1) != '1') {
                throw new MalformedException(
                        "this line is not a time and a level, 0 or 1, for each of the " + probes + " probes");
            }
        }
        boolean isNegative = row.text[row.start(0)] == '-';
        long time = Timestamps.parse(row.text, row.start(0) + (isNegative ? 1 : 0), row.end(0), unitDigits);
        return isNegative ? -time : time;
    }

    @Override
    public boolean read(PacketBatch batch) throws MalformedException {
        long time = parse(row, probes, unitDigits);
        if (!delivery.traits.announce(batch)) {
            return false;
        }
        if (rows == 0) {
            firstTime = time;
            lines.setOrigin(Math.max(0, time));
        }
        if (time - firstTime < sample) {
            throw new MalformedException("the time of this line lies before that of the line above it");
        }
        sample = time - firstTime;
        for (Probe probe : lines.probes()) {
            probe.level(sample, row.text[row.start(probe.number() + 1)] == '1');
        }
        if (++rows % ROWS_PER_STEP == 0) {
            lines.advance(batch, sample);
        }
        return true;
    }

    @Override
    public void end(PacketBatch batch) throws IOException {
        lines.end(batch, sample);
    }
}
