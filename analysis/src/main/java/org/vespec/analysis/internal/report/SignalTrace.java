package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A signal over a whole run, thinned to the lowest and highest sample of each bin so that no spike is lost. */
final class SignalTrace {
    private static final int BEFORE = 64;
    private static final int AFTER = 16;
    private static final long EMPTY = -1;

    private final int signal;

    /** Two entries for each bin: its lowest sample, and its highest. */
    private final long[] positions;

    private final double[] values;
    private int shift;

    private final long[] recentPositions = new long[BEFORE];
    private final double[] recentValues = new double[BEFORE];
    private long samples;
    private final List<SignalExcerpt> unfinished = new ArrayList<>();

    SignalTrace(int signal, int bins) {
        this.signal = signal;
        positions = new long[2 * bins];
        values = new double[2 * bins];
        Arrays.fill(positions, EMPTY);
    }

    /** Positions are not negative, and never fall. */
    void add(long position, double value) {
        while (position >> shift >= positions.length / 2) {
            widen();
        }
        put(position, value);
        int slot = (int) (samples++ % BEFORE);
        recentPositions[slot] = position;
        recentValues[slot] = value;
        for (int i = unfinished.size() - 1; i >= 0; i--) {
            unfinished.get(i).add(position, value);
            if (unfinished.get(i).isFull()) {
                unfinished.remove(i);
            }
        }
    }

    private void put(long position, double value) {
        int low = 2 * (int) (position >> shift);
        boolean isFirst = positions[low] == EMPTY;
        if (isFirst || value < values[low]) {
            positions[low] = position;
            values[low] = value;
        }
        if (isFirst || value > values[low + 1]) {
            positions[low + 1] = position;
            values[low + 1] = value;
        }
    }

    private void widen() {
        long[] oldPositions = positions.clone();
        double[] oldValues = values.clone();
        Arrays.fill(positions, EMPTY);
        shift++;
        for (int i = 0; i < oldPositions.length; i++) {
            if (oldPositions[i] != EMPTY) {
                put(oldPositions[i], oldValues[i]);
            }
        }
    }

    /** The latest samples, to which the next few will be added. */
    SignalExcerpt excerpt() {
        SignalExcerpt excerpt = new SignalExcerpt(signal, (int) Math.min(samples, BEFORE) + AFTER);
        for (long sample = Math.max(0, samples - BEFORE); sample < samples; sample++) {
            excerpt.add(recentPositions[(int) (sample % BEFORE)], recentValues[(int) (sample % BEFORE)]);
        }
        unfinished.add(excerpt);
        return excerpt;
    }

    /** It ends with the last sample, so a plot shows where a port fell silent. */
    SignalExcerpt whole() {
        SignalExcerpt whole = new SignalExcerpt(signal, positions.length + 1);
        for (int low = 0; low < positions.length; low += 2) {
            if (positions[low] != EMPTY) {
                int earlier = positions[low] <= positions[low + 1] ? low : low + 1;
                whole.add(positions[earlier], values[earlier]);
                if (values[low] != values[low + 1]) {
                    whole.add(positions[earlier ^ 1], values[earlier ^ 1]);
                }
            }
        }
        int last = (int) ((samples - 1) % BEFORE);
        if (whole.positions[whole.size - 1] != recentPositions[last]) {
            whole.add(recentPositions[last], recentValues[last]);
        }
        return whole;
    }
}
