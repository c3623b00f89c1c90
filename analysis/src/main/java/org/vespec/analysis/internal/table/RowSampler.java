package org.vespec.analysis.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalObserver;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Runs a monitor for its signals alone, and gathers their samples into rows. */
final class RowSampler implements SignalObserver {
    static final long NO_TIME = -1;

    /** Stands for the value of an invalid sample. */
    private enum Sample {
        INVALID
    }

    interface Sink {
        /** A value is a Boolean, a Number or a String; null for no sample; anything else for an invalid one. */
        void row(long time, @Nullable Object[] values) throws IOException;
    }

    private final Engine engine;
    private final List<SignalInfo> signals;
    private final int[] chosen;
    private final int[] columnOf;
    private final PacketRange range;
    private final long every;
    private final Sink sink;
    private final @Nullable Object[] values;
    private boolean hasValues;
    private long rows;

    /** The time of the next row of held values. */
    private long due;

    private long lastRowTime;
    private long lastTimeInRange;

    RowSampler(Engine engine, int[] chosen, PacketRange range, long every, Sink sink) {
        this.engine = engine;
        this.signals = engine.signals();
        this.chosen = chosen;
        this.range = range;
        this.every = every;
        this.sink = sink;
        this.values = new Object[chosen.length];
        this.columnOf = new int[signals.size()];
        Arrays.fill(columnOf, -1);
        for (int column = 0; column < chosen.length; column++) {
            columnOf[chosen[column]] = column;
        }
        engine.ruleDetails().stream().filter(RuleDetails::isEach).forEach(RuleDetails::setAside);
        engine.observeSignals(this);
    }

    SignalExport.Written run(PacketSource source, Consumer<PacketBatch> progress) throws IOException {
        for (PacketBatch batch = RingSize.RECORDING.newBatch(); source.fill(batch); batch.clear()) {
            if (batch.count > 0) {
                range.requireFitFor(batch.input);
                UserException.require(
                        every == 0 || batch.input.timed(), batch.input.name() + " has no times, which --every needs");
            }
            for (int i = 0; i < batch.count; i++) {
                take(batch, i);
            }
            if (batch.clock != PacketBatch.NO_CLOCK && engine.packets() > 0) {
                passTime(batch.clock);
                engine.advanceTo(batch.clock);
            }
            progress.accept(batch);
        }
        passTime(engine.time() + (engine.time() < Long.MAX_VALUE ? 1 : 0));
        List<String> unsampled = new ArrayList<>();
        for (int signal : chosen) {
            if (!engine.wasSignalSampled(signal)) {
                unsampled.add(signals.get(signal).name());
            }
        }
        long tail = rows == 0 ? 0 : Math.max(0, lastTimeInRange - lastRowTime - every);
        return new SignalExport.Written(rows, chosen.length, engine.packets(), unsampled, tail, engine.exceptions());
    }

    private void take(PacketBatch batch, int index) throws IOException {
        if (engine.packets() == 0) {
            range.startAt(batch.times[index]);
        }
        passTime(batch.times[index]);
        engine.accept(batch.times[index], batch.bytes, batch.offsets[index], batch.lengths[index]);
        boolean isInRange = range.holdsPacket(engine.packets(), engine.time());
        lastTimeInRange = isInRange ? engine.time() : lastTimeInRange;
        if (every == 0 && hasValues) {
            if (isInRange) {
                emit(batch.input.timed() ? engine.time() : NO_TIME);
            }
            Arrays.fill(values, null);
            hasValues = false;
        }
    }

    /** Gives the rows of held values that are due before this time. */
    private void passTime(long time) throws IOException {
        if (every == 0) {
            return;
        }
        long from = hasValues ? range.firstTimeAfter(engine.packets()) : Long.MAX_VALUE;
        due = Math.max(due, atOrAfter(Math.min(from, time)));
        for (; due < time && range.holdsPacket(engine.packets(), due); due = atOrAfter(due + 1)) {
            for (int column = 0; column < chosen.length; column++) {
                long timeout = signals.get(chosen[column]).timeout();
                if (timeout > 0 && values[column] != null && due - engine.lastSampleTime(chosen[column]) > timeout) {
                    values[column] = Sample.INVALID;
                }
            }
            emit(due);
        }
    }

    private long atOrAfter(long time) {
        long gap = Math.floorMod(-time, every);
        return time > Long.MAX_VALUE - gap ? Long.MAX_VALUE : time + gap;
    }

    private void emit(long time) throws IOException {
        rows++;
        lastRowTime = Math.max(0, time);
        sink.row(time, values);
    }

    @Override
    public void onSample(int signal, long time, double value) {
        if (columnOf[signal] >= 0) {
            values[columnOf[signal]] = engine.signalValue(signal);
            hasValues = true;
        }
    }

    @Override
    public void onInvalidSample(int signal, long time) {
        if (columnOf[signal] >= 0) {
            values[columnOf[signal]] = Sample.INVALID;
            hasValues = true;
        }
    }
}
