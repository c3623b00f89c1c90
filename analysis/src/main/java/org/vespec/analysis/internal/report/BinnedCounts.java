package org.vespec.analysis.internal.report;

/** Counts over an axis of unknown length, in a fixed number of bins that double in width as they must. */
final class BinnedCounts {
    static final int BINS = 512;

    private final long[] counts = new long[BINS];
    private int shift;

    /** The position is not negative. */
    void add(long position, long count) {
        reach(position);
        counts[(int) (position >> shift)] += count;
    }

    void reach(long position) {
        for (; position >> shift >= BINS; shift++) {
            for (int bin = 0; bin < BINS; bin++) {
                counts[bin] = bin < BINS / 2 ? counts[2 * bin] + counts[2 * bin + 1] : 0;
            }
        }
    }

    void addAll(BinnedCounts other) {
        for (int bin = 0; bin < BINS; bin++) {
            if (other.counts[bin] > 0) {
                add(bin * other.width(), other.counts[bin]);
            }
        }
    }

    long width() {
        return 1L << shift;
    }

    long count(int bin) {
        return counts[bin];
    }
}
