package org.vespec.runtime.generated;

import java.util.Arrays;

/** Keys in the order in which they were added, each at most once. Any of them can leave in constant time. */
final class KeyQueue extends KeyedState {
    static final int NONE = -1;

    private static final int ABSENT = -1;

    /** A ring in which a key has the entry {@code key + 1}. Entry 0 closes it, and so stands for {@link #NONE}. */
    private int[] next = {0};

    private int[] previous = {0};

    int first() {
        return next[0] - 1;
    }

    int last() {
        return previous[0] - 1;
    }

    boolean contains(int key) {
        return next[key + 1] != ABSENT;
    }

    void add(int key) {
        int entry = key + 1;
        next[entry] = 0;
        previous[entry] = previous[0];
        next[previous[0]] = entry;
        previous[0] = entry;
    }

    void remove(int key) {
        int entry = key + 1;
        if (contains(key)) {
            next[previous[entry]] = next[entry];
            previous[next[entry]] = previous[entry];
            next[entry] = ABSENT;
        }
    }

    @Override
    void growTo(int capacity) {
        int known = next.length;
        next = Arrays.copyOf(next, capacity + 1);
        Arrays.fill(next, known, next.length, ABSENT);
        previous = Arrays.copyOf(previous, next.length);
    }
}
