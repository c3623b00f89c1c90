package org.vespec.runtime.generated;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalRow;

/**
 * The superclass of monitors from format 2 on. Their rules are generated code, so this only runs timers, reads rows of
 * signal tables, and holds what the spec declares.
 */
public abstract class PlannedMonitor extends MonitorBase {
    private final String bus;
    private final List<PlannedRule> planned = new ArrayList<>();
    private final Map<String, Long> timeConstants = new HashMap<>();
    private final List<String> undecoded = new ArrayList<>();

    /** For each rule a time that is no later than the first of its timer. */
    private final KeyTimer ruleTimer = new KeyTimer();

    private final BitSet overdue = new BitSet();

    /** No timer is due until the time is beyond this. */
    private long firstDeadline = Long.MAX_VALUE;

    private boolean readsRows;
    private boolean keepsOriginValues;

    /** Where the cell at hand lies in the current row. */
    private int cell;

    protected PlannedMonitor(String specName, String bus, MonitorListener listener) {
        super(specName, listener);
        this.bus = bus;
    }

    /** Does all the work for the current frame. */
    protected abstract void takePacket();

    /** Checks the rules for a row of a signal table, whose samples have been taken. */
    protected abstract void takeRow();

    /** Gives a signal the value of the cell at hand. */
    protected abstract void takeCell(int signal);

    /** Decides what the time alone decides, when it has moved on with no packet. */
    protected abstract void takeTime();

    /** Runs when the timer of a rule's key is due. */
    protected abstract void expire(int rule, int key);

    /** The number of a rule's undecided origins. */
    protected abstract long pending(int rule);

    /** Makes room in the arrays that the keys with this number index. */
    protected abstract void growArrays(int keys, int capacity);

    @Override
    protected final void step() {
        if (readsRows) {
            takeCells();
            takeRow();
        } else {
            takePacket();
        }
    }

    /** Only monitors of format 1 wake their rules. */
    @Override
    protected final void checkRule(int rule) {}

    @Override
    final void timeMoved() {
        takeTime();
    }

    /** Lets the timers that are due expire, of the rules up to this one. */
    protected final void passTimers(int lastRule) {
        if (time() > firstDeadline) {
            expireUpTo(lastRule);
        }
    }

    /** Of a run of further packets with this one's length and first byte, only the last needs a step. */
    protected final void passOverAlike() {
        passOverUntil(firstDeadline);
    }

    private void expireUpTo(int lastRule) {
        for (int rule = ruleTimer.takeDue(time()); rule >= 0; rule = ruleTimer.takeDue(time())) {
            overdue.set(rule);
        }
        for (int rule = overdue.nextSetBit(0); rule >= 0 && rule <= lastRule; rule = overdue.nextSetBit(rule + 1)) {
            overdue.clear(rule);
            planned.get(rule).expireKeys();
        }
        firstDeadline = overdue.isEmpty() ? ruleTimer.first() : -1;
    }

    final void wakeAfter(int rule, long time) {
        ruleTimer.set(rule, time);
        firstDeadline = Math.min(firstDeadline, time);
    }

    final void add(PlannedRule rule) {
        planned.add(rule);
        if (Integer.bitCount(planned.size()) == 1) {
            ruleTimer.growTo(2 * planned.size());
        }
    }

    private void takeCells() {
        for (cell = 0; cell < packetLength(); cell += SignalRow.CELL_BYTES) {
            int signal = (int) bits(Byte.SIZE * cell, Integer.SIZE);
            if (cellTag() == SignalRow.INVALID) {
                invalidSample(signal);
            } else {
                takeCell(signal);
                validSample(signal, cellTag() == SignalRow.TEXT ? Double.NaN : cellReal(signal));
                cell += cellTag() == SignalRow.TEXT ? (int) cellBits() : 0;
            }
        }
    }

    private byte cellTag() {
        return byteAt(cell + Integer.BYTES);
    }

    private long cellBits() {
        return bits(Byte.SIZE * (cell + Integer.BYTES + 1), Long.SIZE);
    }

    private double cellReal(int signal) {
        return cellBits() < 0 && value(signal) instanceof BigInteger huge ? huge.doubleValue() : cellReal();
    }

    protected final long cellWhole() {
        return cellTag() == SignalRow.REAL ? (long) cellReal() : cellBits();
    }

    protected final double cellReal() {
        return cellTag() == SignalRow.REAL ? Double.longBitsToDouble(cellBits()) : (double) cellBits();
    }

    protected final String cellText() {
        return new String(packetBytes(), cell + SignalRow.CELL_BYTES, (int) cellBits(), StandardCharsets.UTF_8);
    }

    /**
     * Gives a signal the next slot.
     *
     * @param content {@code BOOLEAN}, {@code WHOLE}, {@code REAL} or {@code TEXT}
     * @param encoding how its bits become a raw value, such as {@code UNSIGNED}, {@code SIGNED} or {@code REAL}
     * @param timeout in nanoseconds, or 0
     * @param valueNames in turn a value, in decimal, and its name
     */
    protected final void declareSignal(
            String name,
            long port,
            String content,
            String encoding,
            int bits,
            String unit,
            String description,
            long timeout,
            String... valueNames) {
        Map<Long, String> names = new LinkedHashMap<>();
        for (int i = 0; i < valueNames.length; i += 2) {
            names.put(Long.valueOf(valueNames[i]), valueNames[i + 1]);
        }
        declare(new SignalInfo(
                name,
                port,
                unit,
                SignalInfo.Content.valueOf(content),
                Collections.unmodifiableMap(names),
                description,
                timeout,
                encoding,
                bits));
    }

    protected final void declareTimeConstant(String name, long nanoseconds) {
        timeConstants.put(name, nanoseconds);
    }

    @Override
    public final long timeConstant(String name) {
        return timeConstants.getOrDefault(name, -1L);
    }

    /** Names signals that no rule reads, with a space between each two. */
    protected final void declareUndecoded(String names) {
        undecoded.add(names);
    }

    protected final long sumOfBytes(int firstByte, int count) {
        long sum = 0;
        for (int i = firstByte; i < firstByte + count; i++) {
            sum += byteAt(i) & 0xff;
        }
        return sum;
    }

    protected final long xorOfBytes(int firstByte, int count) {
        int sum = 0;
        for (int i = firstByte; i < firstByte + count; i++) {
            sum ^= byteAt(i);
        }
        return sum & 0xff;
    }

    /** In a method of its own this is compiled without a branch. */
    protected static int oneIf(boolean value) {
        return value ? 1 : 0;
    }

    /** What {@code String.format} means in the common Java. */
    protected static String format(String pattern, @Nullable Object... values) {
        return PlainFormat.format(pattern, values);
    }

    /** This and the next three are {@code _KEY()} in a handler, by the type of the key. */
    protected final long longKey() {
        return handlingPlanned().numberOfKey();
    }

    protected final int intKey() {
        return (int) longKey();
    }

    protected final boolean booleanKey() {
        return longKey() != 0;
    }

    protected final String textKey() {
        return String.valueOf(handlingPlanned().keyText());
    }

    private PlannedRule handlingPlanned() {
        return (PlannedRule) Objects.requireNonNull(handlingRule());
    }

    @Override
    public final String bus() {
        return bus;
    }

    @Override
    public final List<String> undecodedSignals() {
        List<String> names = new ArrayList<>();
        for (String some : undecoded) {
            Collections.addAll(names, some.split(" ", -1));
        }
        return names;
    }

    @Override
    public final void keepOriginValues() {
        keepsOriginValues = true;
    }

    final boolean keepsOriginValues() {
        return keepsOriginValues;
    }

    @Override
    public final boolean readRows(boolean areRows) {
        readsRows = areRows;
        return true;
    }

    final boolean readsRows() {
        return readsRows;
    }
}
