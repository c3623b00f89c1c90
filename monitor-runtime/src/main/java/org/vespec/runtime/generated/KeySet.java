package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Numbers the values of a rule's {@code per} variables 0, 1, 2, ... as they first appear. Rules may share one. */
public final class KeySet {
    private final PlannedMonitor monitor;
    private final int number;
    private final PlannedRule owner;
    private final KeyTable keys = new KeyTable();
    private final List<KeyedState> states = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private int capacity = 1;

    /** The number of the values that have been set so far, together. */
    private int partsKey;

    /** {@code number} is what {@link PlannedMonitor#growArrays} is told; the owner is named if keys are too many. */
    public KeySet(PlannedMonitor monitor, int number, PlannedRule owner) {
        this.monitor = monitor;
        this.number = number;
        this.owner = owner;
        monitor.growArrays(number, capacity);
    }

    /** Adds a variable. The type is {@code long}, {@code unsigned}, {@code boolean} or {@code String}. */
    public void by(String variable, String type) {
        parts.add(new Part(variable, type, new KeyTable(), new KeyTable()));
    }

    /** This and the next three serve a single variable. */
    public int keyOf(int value) {
        int known = keys.knownKeyOf(value);
        return known >= 0 ? known : keyOf((long) value);
    }

    public int keyOf(long value) {
        return admit(keys.keyOf(value));
    }

    public int keyOf(boolean value) {
        return keyOf(value ? 1 : 0);
    }

    public int keyOf(@Nullable String value) {
        return admit(keys.keyOf(String.valueOf(value)));
    }

    /** This and the next two take several variables, in order. */
    public void setPart(int part, long value) {
        join(part, parts.get(part).values().keyOf(value));
    }

    public void setPart(int part, boolean value) {
        setPart(part, value ? 1 : 0);
    }

    public void setPart(int part, @Nullable String value) {
        join(part, parts.get(part).values().keyOf(String.valueOf(value)));
    }

    public int keyOfParts() {
        return admit(partsKey);
    }

    private void join(int part, int value) {
        partsKey = parts.get(part).pairs().keyOf((long) (part == 0 ? 0 : partsKey) << Integer.SIZE | value);
    }

    private int admit(int key) {
        if (key >= capacity) {
            grow();
        }
        return key;
    }

    private void grow() {
        if (capacity == RuleBase.MAX_KEYS) {
            throw owner.tooManyKeys();
        }
        capacity = Math.min(RuleBase.MAX_KEYS, 2 * capacity);
        monitor.growArrays(number, capacity);
        for (KeyedState state : states) {
            state.growTo(capacity);
        }
    }

    void attach(KeyedState state) {
        states.add(state);
        state.growTo(capacity);
    }

    String names() {
        StringJoiner names = new StringJoiner(", ");
        for (Part part : parts) {
            names.add(part.name());
        }
        return names.toString();
    }

    long number(int key) {
        return keys.number(key);
    }

    String text(int key) {
        if (parts.size() == 1) {
            return keys.text(key, parts.get(0).type());
        }
        String[] texts = new String[parts.size()];
        int before = key;
        for (int i = texts.length - 1; i >= 0; i--) {
            Part part = parts.get(i);
            long pair = part.pairs().number(before);
            texts[i] = part.values().text((int) pair, part.type());
            before = (int) (pair >>> Integer.SIZE);
        }
        return String.join(", ", texts);
    }

    /** One of several variables: {@code pairs} numbers its values together with those of the variables before it. */
    private record Part(String name, String type, KeyTable values, KeyTable pairs) {}
}
