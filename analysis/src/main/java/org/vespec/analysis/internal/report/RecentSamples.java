package org.vespec.analysis.internal.report;

import java.util.Arrays;

/**
 * The changes of a signal up to now: the latest all, and older ones ever more thinly, so that the trigger of a long wait
 * can still be plotted when its deadline passes. Thinning keeps the lowest, the highest and the last of each stretch.
 */
final class RecentSamples {
    private static final int ALWAYS_KEPT = 64;

    /** A change of age A is kept to within A divided by this. */
    private final int fineness;

    private long[] positions = new long[8];
    private double[] values = new double[8];
    private int size;

    RecentSamples(int fineness) {
        this.fineness = fineness;
    }

    void add(long position, double value) {
        if (size > 0 && values[size - 1] == value) {
            return;
        }
        if (size == positions.length) {
            thin(position);
            if (2 * size > positions.length) {
                positions = Arrays.copyOf(positions, 2 * positions.length);
                values = Arrays.copyOf(values, positions.length);
            }
        }
        positions[size] = position;
        values[size++] = value;
    }

    private void thin(long now) {
        int old = Math.max(0, size - ALWAYS_KEPT);
        int kept = 0;
        int next = 0;
        while (next < old) {
            long width = Long.highestOneBit(Math.max(1, (now - positions[next]) / fineness));
            long stretch = positions[next] / width;
            int first = next;
            int lowest = first;
            int highest = first;
            for (; next < old && positions[next] / width == stretch; next++) {
                lowest = values[next] < values[lowest] ? next : lowest;
                highest = values[next] > values[highest] ? next : highest;
            }
            for (int i = first; i < next; i++) {
                if (i == lowest || i == highest || i == next - 1) {
                    positions[kept] = positions[i];
                    values[kept++] = values[i];
                }
            }
        }
        System.arraycopy(positions, old, positions, kept, size - old);
        System.arraycopy(values, old, values, kept, size - old);
        size -= old - kept;
    }

    /** The value that held at a position and its changes since, with room for so many samples more. */
    SignalExcerpt since(int signal, long from, int room) {
        int first = size - 1;
        while (first > 0 && positions[first] > from) {
            first--;
        }
        SignalExcerpt excerpt = new SignalExcerpt(signal, size - first + room);
        for (int i = first; i < size; i++) {
            excerpt.add(Math.max(from, positions[i]), values[i]);
        }
        return excerpt;
    }
}
