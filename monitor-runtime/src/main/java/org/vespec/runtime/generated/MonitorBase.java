package org.vespec.runtime.generated;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** The superclass of every generated monitor: it takes packets in, keeps the time, and serves the spec's Java. */
public abstract class MonitorBase extends SignalView implements Engine {
    private final String specName;
    private final MonitorListener listener;
    private final List<RuleBase> rules = new ArrayList<>();
    private final ValueTable values = new ValueTable(this);
    private final Agenda agenda = new Agenda();
    private final SpecOutput output;
    private final SpecFailures failures;
    private boolean needsTimes;

    /** The latest time seen. Rules run on it also while packets have no times, so it never falls. */
    private long now;

    private long passOverUntil = -1;
    private boolean untimed;
    private long backwardTimes;
    private long uncertainty;
    private long sampleRate;

    /** The index of the rule whose handlers are running, or -1. */
    private int handling = -1;

    protected MonitorBase(String specName, MonitorListener listener) {
        this.specName = specName;
        this.listener = Objects.requireNonNull(listener, "listener");
        this.output = new SpecOutput(this, listener);
        this.failures = new SpecFailures(listener);
    }

    /** Does all the work for the current packet. */
    protected abstract void step();

    /** Checks one rule that {@link #wake} has named, or whose deadline has passed. */
    protected abstract void checkRule(int rule);

    /** Runs the handlers of a rule for its current outcome. */
    protected abstract void handle(int rule);

    /** The current content of a declared value. */
    protected abstract @Nullable Object value(int slot);

    @Override
    public final void accept(long time, byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        untimed = false;
        setTime(time);
        moveTo(bytes, offset, length);
        step();
    }

    @Override
    public final void accept(byte[] packet) {
        if (needsTimes) {
            throw new IllegalStateException(specName + " has rules with time bounds, so its packets need times");
        }
        untimed = true;
        moveTo(packet, 0, packet.length);
        step();
    }

    @Override
    public final void acceptAll(PacketBatch batch) {
        untimed = !batch.input.timed();
        uncertainty = batch.input.timeTolerance();
        sampleRate = batch.input.sampleRate();
        long backwardBefore = backwardTimes;
        passOverUntil = -1;
        acceptPackets(batch.bytes, batch.offsets, batch.lengths, batch.times, batch.count);
        if (untimed) {
            backwardTimes = backwardBefore;
        }
        if (batch.clock != PacketBatch.NO_CLOCK) {
            advanceTo(batch.clock);
        }
    }

    private void acceptPackets(byte[] bytes, int[] offsets, int[] lengths, long[] times, int count) {
        for (int i = 0; i < count; i++) {
            setTime(times[i]);
            moveTo(bytes, offsets[i], lengths[i]);
            step();
            if (times[i] < passOverUntil) {
                i = passOver(bytes, offsets, lengths, times, i, count);
            }
            passOverUntil = -1;
        }
    }

    /** Passes each packet that is like the one at {@code taken} and is followed by another such; returns the last. */
    private int passOver(byte[] bytes, int[] offsets, int[] lengths, long[] times, int taken, int count) {
        int length = lengths[taken];
        byte first = bytes[offsets[taken]];
        long latest = now;
        int end = taken + 1;
        for (; end < count; end++) {
            long time = times[end];
            if (lengths[end] != length || bytes[offsets[end]] != first || time < latest || time > passOverUntil) {
                break;
            }
            latest = time;
        }
        int last = Math.max(taken, end - 2);
        countPassedOver(last - taken);
        return last;
    }

    /** Lets the packets that are like the current one be passed over, up to this time. */
    final void passOverUntil(long time) {
        passOverUntil = time;
    }

    private void setTime(long time) {
        if (time < now) {
            backwardTimes++;
        } else {
            now = time;
        }
    }

    @Override
    public final void advanceTo(long time) {
        if (time > now) {
            now = time;
            timeMoved();
        }
    }

    void timeMoved() {
        for (int i = 0; i < rules.size(); i++) {
            rules.get(i).passDeadlines();
        }
    }

    @Override
    public final String specName() {
        return specName;
    }

    @Override
    public final List<Rule> rules() {
        return Collections.unmodifiableList(rules);
    }

    @Override
    public final List<RuleDetails> ruleDetails() {
        return Collections.unmodifiableList(rules);
    }

    @Override
    public final long time() {
        return now;
    }

    @Override
    public final long backwardTimes() {
        return backwardTimes;
    }

    @Override
    public final long exceptions() {
        return failures.count();
    }

    @Override
    public final String signalText(int signal) {
        return values.text(signal);
    }

    @Override
    public final @Nullable Object signalValue(int signal) {
        return value(signal);
    }

    @Override
    public @Nullable String bus() {
        return null;
    }

    @Override
    public List<String> undecodedSignals() {
        return List.of();
    }

    @Override
    public long timeConstant(String name) {
        return -1;
    }

    @Override
    public void keepOriginValues() {}

    @Override
    public boolean readRows(boolean areRows) {
        return !areRows;
    }

    /** Gives a signal the next slot. Signals are declared before all other values, so the slot is its index too. */
    protected final void declareSignal(String name, long port, String unit, boolean isBoolean) {
        SignalInfo.Content content = isBoolean ? SignalInfo.Content.BOOLEAN : SignalInfo.Content.REAL;
        declare(new SignalInfo(name, port, unit, content, Map.of(), "", 0, "", 0));
    }

    final void declare(SignalInfo signal) {
        addSignal(signal);
        values.add(signal.name(), signal.unit(), false);
    }

    /** Gives an event the next slot. */
    protected final void declareEvent(String name) {
        values.add(name, "", true);
    }

    /** Gives a variable, or anything else that a verdict may show, the next slot. */
    protected final void declareValue(String name, String unit) {
        values.add(name, unit, false);
    }

    /** One input of a {@link TableRule}. In a method of its own it is compiled without a branch. */
    protected static int bit(boolean value, int position) {
        return (value ? 1 : 0) << position;
    }

    /** Has {@link #checkAwake} check this rule for the current packet. */
    protected final void wake(int rule) {
        agenda.wake(rule);
    }

    /** Checks the rules in {@code [from, to)} that this packet concerns. The others cost nothing. */
    protected final void checkAwake(int from, int to) {
        for (int rule = agenda.take(now, from, to); rule >= 0; rule = agenda.take(now, rule + 1, to)) {
            checkRule(rule);
            agenda.sleepUntil(rule, rules.get(rule).deadline());
        }
    }

    /** Reports an exception in Java code of the spec, which stands on {@code lines} lines from {@code generatedLine}. */
    protected final void failed(Throwable thrown, String file, int line, int lines, int generatedLine) {
        failures.add(thrown, new SpecFailures.Code(getClass(), file, line, lines, generatedLine), packets());
        endLine();
    }

    protected final void print(@Nullable Object value) {
        output.print(value instanceof String text ? text : ValueTable.format(value));
    }

    /** What {@code System.out} means in a spec. */
    protected final PrintStream out() {
        return output.stream();
    }

    /** Ends a line that Java code of the spec began on {@link #out}. */
    protected final void endLine() {
        try {
            output.endLine();
        } catch (SpecOutput.ListenerFailure passing) {
            throw passing.failure();
        }
    }

    protected final void _RESET() {
        if (handling >= 0) {
            rules.get(handling).reset();
        }
    }

    protected final String _CURRENTEVENT() {
        return handling < 0 ? "[]" : values.happened(rules.get(handling).slots());
    }

    protected final long _TIME() {
        return shown(now);
    }

    protected final long _UNCERTAINTY() {
        return uncertainty;
    }

    protected final long _SAMPLERATE() {
        return sampleRate;
    }

    protected final long _PACKET() {
        return packets();
    }

    /** A time as users see it. */
    final long shown(long time) {
        return untimed ? 0 : time;
    }

    final int register(RuleBase rule) {
        rules.add(rule);
        agenda.addRule();
        return rules.size() - 1;
    }

    final void requireTimes() {
        needsTimes = true;
    }

    final MonitorListener listener() {
        return listener;
    }

    final ValueTable values() {
        return values;
    }

    final @Nullable Rule handlingRule() {
        return handling < 0 ? null : rules.get(handling);
    }

    final void runHandlers(int rule) {
        handling = rule;
        handle(rule);
        handling = -1;
    }
}
