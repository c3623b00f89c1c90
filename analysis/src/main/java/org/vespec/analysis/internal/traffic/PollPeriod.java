package org.vespec.analysis.internal.traffic;

import java.util.Arrays;

/** The period of a port, from the gaps between its polls. A gap of several periods stands for polls that were missed. */
public final class PollPeriod {
    /** The period is found from the first gaps, and the rest only refine it. */
    private static final int FIRST_GAPS = 256;

    private static final long MS = 1_000_000;

    /** How far from a whole number of periods a gap may be, in periods. */
    private static final double FIT = 0.3;

    private long[] firstGaps = new long[8];
    private boolean isSettled;
    private long gaps;
    private double guess;
    private long fitting;
    private double fittingNanos;
    private long fittingPeriods;
    private long missed;
    private long shortest = Long.MAX_VALUE;
    private long longestSingle;

    void add(long gap) {
        shortest = Math.min(shortest, gap);
        if (isSettled) {
            gaps++;
            count(gap);
            return;
        }
        if (gaps == firstGaps.length) {
            firstGaps = Arrays.copyOf(firstGaps, 2 * firstGaps.length);
        }
        firstGaps[(int) gaps++] = gap;
        if (gaps == FIRST_GAPS) {
            settle();
        }
    }

    /** What the gaps so far show, while this one goes on collecting them. */
    public PollPeriod soFar() {
        if (isSettled) {
            return this;
        }
        PollPeriod copy = new PollPeriod();
        Arrays.stream(firstGaps, 0, (int) gaps).forEach(copy::add);
        copy.settle();
        return copy;
    }

    /** Finds the period from the gaps so far, if that is still to do. */
    void settle() {
        if (isSettled) {
            return;
        }
        isSettled = true;
        long[] sorted = Arrays.copyOf(firstGaps, (int) gaps);
        firstGaps = new long[0];
        Arrays.sort(sorted);
        guess = sorted.length == 0 ? 0 : guess(sorted);
        for (long gap : sorted) {
            count(gap);
        }
    }

    /** Losses only lengthen gaps, so a short one is a period, or a few if hardly any two polls in a row were seen. */
    private static double guess(long[] sorted) {
        long low = sorted[sorted.length / 10];
        double usual = Arrays.stream(sorted)
                .filter(gap -> gap >= 0.7 * low && gap <= 1.4 * low)
                .average()
                .orElse((double) low);
        for (int periods = 1; periods <= 3; periods++) {
            double period = usual / periods;
            // Nearly any gap is close to a multiple of a small enough fraction, so a fraction must fit closely.
            double fit = periods == 1 ? FIT : 0.02;
            long fits = Arrays.stream(sorted)
                    .filter(gap -> Math.abs(gap / period - Math.rint(gap / period)) <= fit)
                    .count();
            if (fits >= 0.9 * sorted.length) {
                return period;
            }
        }
        return usual;
    }

    private void count(long gap) {
        if (guess <= 0) {
            return;
        }
        long periods = Math.round(gap / guess);
        missed += Math.max(0, periods - 1);
        if (periods == 1) {
            longestSingle = Math.max(longestSingle, gap);
        }
        if (periods >= 1 && Math.abs(gap / guess - periods) <= FIT) {
            fitting++;
            fittingNanos += gap;
            fittingPeriods += periods;
        }
    }

    /** Whether there is a period: the port was polled twice or more, and most gaps are multiples of one. */
    public boolean isPeriodic() {
        return fitting > 0 && fitting >= 0.8 * gaps;
    }

    /** In nanoseconds, by the recorder's clock. */
    public double period() {
        return fittingNanos / fittingPeriods;
    }

    /** The period as a bus is configured, 1 ms times a power of two, if it is within 2% of that; else as measured. */
    public double nominalPeriod() {
        double power = MS * Math.pow(2, Math.rint(Math.log(period() / MS) / Math.log(2)));
        return power >= MS && Math.abs(period() / power - 1) <= 0.02 ? power : period();
    }

    /** The most by which a poll came early or late, measured from the one before it. */
    public double jitter() {
        return Math.max(0, Math.max(period() - shortest, longestSingle - period()));
    }

    /** Polls that were due between two that the recording has. */
    public long missed() {
        return missed;
    }
}
