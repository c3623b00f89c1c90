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

    private final RecentSamples recent;
    private long firstPosition;
    private long lastPosition;
    private double lastValue;
    private long samples;
    private final List<SignalExcerpt> unfinished = new ArrayList<>();

    SignalTrace(int signal, int bins) {
        this.signal = signal;
        positions = new long[2 * bins];
        values = new double[2 * bins];
        Arrays.fill(positions, EMPTY);
        recent = new RecentSamples(bins / 32);
    }

    /** Positions are not negative, and never fall. */
    void add(long position, double value) {
        while (position >> shift >= positions.length / 2) {
            widen();
        }
        put(position, value);
        recent.add(position, value);
        firstPosition = samples++ == 0 ? position : firstPosition;
        lastPosition = position;
        lastValue = value;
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

    /** The signal since a position, and at least its latest samples. The next few will be added. */
    SignalExcerpt excerpt(long from) {
        long usual = lastPosition - (lastPosition - firstPosition) / Math.max(1, samples - 1) * BEFORE;
        SignalExcerpt excerpt = recent.since(signal, Math.min(from, Math.max(firstPosition, usual)), 1 + AFTER);
        if (excerpt.positions[excerpt.size - 1] < lastPosition) {
            excerpt.add(lastPosition, lastValue);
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
        if (whole.positions[whole.size - 1] != lastPosition) {
            whole.add(lastPosition, lastValue);
        }
        return whole;
    }
}
