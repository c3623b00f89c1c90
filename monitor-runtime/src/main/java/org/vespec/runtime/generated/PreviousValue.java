package org.vespec.runtime.generated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code previous(x)}: a value for each key. What {@link #recall} fetched stays readable after the next is stored. */
public final class PreviousValue extends KeyedState {
    private boolean[] stored = {};
    private long[] numbers = {};
    private @Nullable String[] texts = {};
    private boolean exists;
    private long number;
    private @Nullable String text;

    PreviousValue() {}

    public void recall(int key) {
        exists = stored[key];
        number = numbers[key];
        if (key < texts.length) {
            text = texts[key];
        }
    }

    public boolean exists() {
        return exists;
    }

    public long whole() {
        return number;
    }

    public double real() {
        return Double.longBitsToDouble(number);
    }

    public boolean truth() {
        return number != 0;
    }

    public @Nullable String text() {
        return text;
    }

    public void store(int key, long value) {
        stored[key] = true;
        numbers[key] = value;
    }

    public void store(int key, double value) {
        store(key, Double.doubleToRawLongBits(value));
    }

    public void store(int key, boolean value) {
        store(key, value ? 1L : 0L);
    }

    public void store(int key, @Nullable String value) {
        if (key >= texts.length) {
            texts = Arrays.copyOf(texts, stored.length);
        }
        stored[key] = true;
        texts[key] = value;
    }

    @Override
    void growTo(int capacity) {
        stored = Arrays.copyOf(stored, capacity);
        numbers = Arrays.copyOf(numbers, capacity);
    }
}
