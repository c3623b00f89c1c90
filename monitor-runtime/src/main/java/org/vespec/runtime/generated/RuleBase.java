package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.MonitorLimitException;
import org.vespec.runtime.internal.Inconclusive;
import org.vespec.runtime.internal.KeyRole;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.RuleSeverity;

/** What all rules have: a description, counts, keys, and a way to report. */
public abstract class RuleBase implements RuleDetails {
    static final int MAX_KEYS = 1_000_000;

    /** Enough for some five million open origins. */
    static final long MAX_WINDOW_BYTES = 256L << 20;

    final MonitorBase monitor;
    final CurrentVerdict verdict = new CurrentVerdict(this);
    private final int index;
    private final String name;
    private final String formula;
    private final String place;
    private String description = "";
    private String condition = "";
    private String keyName = "";
    private String keyType = "";
    private int[] slots = {};
    private boolean hasHandlers;

    private @Nullable KeyTable keys;
    private final List<KeyedState> keyedStates = new ArrayList<>();
    private int keyCapacity = 1;

    private long windowBytes;
    private long triggers;
    private long violations;
    private long validations;

    RuleBase(MonitorBase monitor, String name, String formula, String place) {
        this.monitor = monitor;
        this.name = name;
        this.formula = formula;
        this.place = place;
        this.index = monitor.register(this);
    }

    public final void describe(String text) {
        description = text;
    }

    public final void when(String text) {
        condition = text;
    }

    /** The type is {@code long}, {@code unsigned}, {@code boolean} or {@code String}. */
    public final void per(String variable, String type) {
        keyName = variable;
        keyType = type;
        keys = new KeyTable();
    }

    /** Names the values that a verdict shows, by slot. */
    public final void reads(int... valueSlots) {
        slots = valueSlots;
    }

    public final void hasHandlers() {
        hasHandlers = true;
    }

    /** Notes whether the rule's premise holds at this packet. */
    public final void trigger(boolean premise) {
        triggers += premise ? 1 : 0;
    }

    public final int keyOf(long value) {
        return admit(keys().keyOf(value));
    }

    public final int keyOf(boolean value) {
        return keyOf(value ? 1 : 0);
    }

    public final int keyOf(@Nullable String value) {
        return admit(keys().keyOf(String.valueOf(value)));
    }

    /** What {@code _KEY()} gives in a handler, if the variable is a number or a Boolean. */
    public final long numberKey() {
        return keys().number(verdict.keyNumber());
    }

    /** What {@code _KEY()} gives in a handler, if the variable is a String. */
    public final String textKey() {
        return keys().text(verdict.keyNumber());
    }

    private KeyTable keys() {
        if (keys == null) {
            throw new IllegalStateException(name + " has no per variable");
        }
        return keys;
    }

    private int admit(int key) {
        if (key >= keyCapacity) {
            growKeys();
        }
        return key;
    }

    private void growKeys() {
        if (keyCapacity == MAX_KEYS) {
            throw tooManyKeys();
        }
        keyCapacity = Math.min(MAX_KEYS, 2 * keyCapacity);
        for (KeyedState state : keyedStates) {
            state.growTo(keyCapacity);
        }
    }

    /** Books memory for open windows before it is taken. */
    final void reserve(long bytes) {
        windowBytes += bytes;
        if (windowBytes > MAX_WINDOW_BYTES) {
            throw limit("its open checks and time windows need more than " + (MAX_WINDOW_BYTES >> 20)
                    + " MB; shorten its times, or let it start less often");
        }
    }

    final MonitorLimitException tooManyKeys() {
        return limit(String.format(
                Locale.ROOT,
                "%s has had more than %,d different values; split the rule by a variable with fewer",
                keyName(),
                MAX_KEYS));
    }

    final MonitorLimitException limit(String cause) {
        return new MonitorLimitException(
                place + ": error: rule " + name + " is past a limit at packet " + monitor.packets() + ": " + cause);
    }

    final <S extends KeyedState> S keep(S state) {
        keyedStates.add(state);
        state.growTo(keyCapacity);
        return state;
    }

    @Nullable
    String keyText() {
        return keys == null ? null : keys.text(verdict.keyNumber(), keyType);
    }

    final int[] slots() {
        return slots;
    }

    /** Counts the verdict that has been set, tells the listener, and runs the handlers. */
    final void report() {
        if (verdict.isViolation()) {
            violations++;
        } else {
            validations++;
        }
        monitor.listener().onVerdict(verdict);
        if (hasHandlers) {
            monitor.runHandlers(index);
        }
    }

    /** Decides what the time alone decides. */
    public void passDeadlines() {}

    /** No verdict falls by time alone until the time is beyond this. */
    long deadline() {
        return Long.MAX_VALUE;
    }

    /** Reports that an origin has turned out false. */
    void refuted(int key, long origin, long originTime, int part, Cause cause) {
        throw new IllegalStateException(name + " has no origins");
    }

    /** What the rule read at an origin, as far as that has been kept. */
    Map<String, String> valuesAt(long origin) {
        return Map.of();
    }

    /** What {@code _RESET()} does. */
    void reset() {}

    /** The text of a part of the formula, by the number that the generated code gave it. */
    abstract String failedPart(int part);

    abstract String reason(int cause);

    /** Whether a cause means that the time decided the verdict, and not a packet that the rule saw. */
    abstract boolean isDeadline(int cause);

    @Override
    public final int index() {
        return index;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String formula() {
        return formula;
    }

    @Override
    public final String place() {
        return place;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public String keyName() {
        return keyName;
    }

    @Override
    public final String condition() {
        return condition;
    }

    @Override
    public final long violations() {
        return violations;
    }

    @Override
    public final long validations() {
        return validations;
    }

    @Override
    public boolean wasTriggered() {
        return triggers > 0 || violations + validations > 0;
    }

    @Override
    public final List<Integer> signals() {
        List<Integer> signals = new ArrayList<>();
        for (int slot : slots) {
            if (monitor.values().isSignal(slot)) {
                signals.add(slot);
            }
        }
        return signals;
    }

    @Override
    public String id() {
        return "";
    }

    @Override
    public RuleSeverity severity() {
        return RuleSeverity.ERROR;
    }

    @Override
    public KeyRole keyRole() {
        return keyName.isEmpty() ? KeyRole.PLAIN : KeyRole.UNDECLARED;
    }

    /** Format 1 has the formula as text only, in which the operator is always followed by a space or a bound. */
    @Override
    public boolean asksForNextPacket() {
        return formula.matches("(?s)(.*[^\\p{L}\\p{N}_$])?o[ \\[].*");
    }

    @Override
    public List<String> libraryVariables() {
        return List.of();
    }

    @Override
    public List<String> neededToFail() {
        return List.of();
    }

    @Override
    public long held() {
        return validations > 0 || triggers > violations + pending() ? 1 : 0;
    }

    @Override
    public boolean countsChecks() {
        return false;
    }

    @Override
    public Inconclusive whyUntested() {
        if (isSetAside()) {
            return Inconclusive.SET_ASIDE;
        }
        return pending() > 0 ? Inconclusive.PENDING : Inconclusive.PREMISE_NEVER_HELD;
    }
}
