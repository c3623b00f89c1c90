package org.vespec.runtime.generated;

import java.util.Arrays;

/** One time for each key, which is all that most past operators must remember. */
abstract class TimePerKey extends KeyedState {
    static final long NONE = -1;

    long[] times = {};

    @Override
    final void growTo(int capacity) {
        int known = times.length;
        times = Arrays.copyOf(times, capacity);
        Arrays.fill(times, known, capacity, NONE);
    }
}
