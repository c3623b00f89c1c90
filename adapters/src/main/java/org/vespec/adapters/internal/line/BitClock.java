package org.vespec.adapters.internal.line;

import org.vespec.adapters.internal.mvb.Mvb;

/**
 * Turns the edges of a line into runs of half bits.
 *
 * <p>Rounding each pulse alone fails at low sample rates: at 4 MHz, two samples may be one half bit or two. So the edges
 * around each edge give the phase of the sender's clock there, and the edge is moved to the nearest tick of that clock.
 */
final class BitClock {
    /** No frame holds a level for more than three half bits, and the next sender has a phase of its own. */
    private static final double GAP_HALVES = 3.9;

    /** A shorter pulse is a spike. */
    private static final double SPIKE_HALVES = 0.25;

    /** The ends of a frame leave one level ahead by up to so many half bits. */
    private static final double DELIMITER_IMBALANCE = 4.5;

    /** Above the 600 or so of the longest frame. */
    private static final int MAX_EDGES = 1024;

    private static final int TURN = 256;
    private static final float[] SINE = sineTable();

    private final FrameDecoder decoder;
    private final double halvesPerSample;
    private final double nanosPerSample;

    /** So many edges on each side give the phase: few follow a drifting clock, many even out coarse sampling. */
    private final int neighbours;

    /** The edges of the current burst, as sample numbers. */
    private final long[] edges = new long[MAX_EDGES];

    private final double[] sines = new double[MAX_EDGES + 1];
    private final double[] cosines = new double[MAX_EDGES + 1];
    private int count;

    /** By how many half bits every second edge of the burst is late. */
    private double skew;

    /** The level before the burst's first edge. */
    private boolean high;

    /** The start of the capture counts as an edge, since an analyser often triggers on the first edge of a frame. */
    BitClock(long sampleRate, long firstSample, boolean startsHigh, FrameDecoder decoder) {
        this.decoder = decoder;
        this.halvesPerSample = 2.0 * Mvb.BITS_PER_SECOND / sampleRate;
        this.nanosPerSample = 1e9 / sampleRate;
        this.neighbours = halvesPerSample > 0.25 ? 16 : 5;
        this.high = !startsHigh;
        this.count = 1;
        edges[0] = firstSample;
        decoder.run(high, 1, 0);
    }

    /** This sample is the first with another level. */
    void edge(long sample) {
        double halves = count == 0 ? 1 : (sample - edges[count - 1]) * halvesPerSample;
        if (halves < SPIKE_HALVES) {
            count--;
            return;
        }
        if (count > 0 && (halves > GAP_HALVES || count == MAX_EDGES)) {
            endBurst(sample);
        }
        edges[count++] = sample;
    }

    /** No edge comes before this sample, so a burst that is over by then need not wait for the next. */
    void restsUntil(long sample) {
        if (count > 0 && (sample - edges[count - 1]) * halvesPerSample > 2 * FrameDecoder.QUIET_HALVES) {
            endBurst(sample);
        }
    }

    /** The capture ends before this sample. */
    void end(long sample) {
        if (count > 0) {
            endBurst(sample);
        }
        decoder.end();
    }

    private void endBurst(long nextEdge) {
        skew = estimateSkew();
        for (int i = 0; i < count; i++) {
            int angle = (int) Math.round(position(i) * TURN);
            sines[i + 1] = sines[i] + SINE[angle & TURN - 1];
            cosines[i + 1] = cosines[i] + SINE[angle + TURN / 4 & TURN - 1];
        }
        double tick = nearestTick(0);
        for (int i = 0; i < count; i++) {
            double next = i + 1 < count ? nearestTick(i + 1) : (nextEdge - edges[0]) * halvesPerSample;
            high = !high;
            decoder.run(high, Math.round(next - tick), Math.round(edges[i] * nanosPerSample));
            tick = next;
        }
        count = 0;
    }

    /** A receiver stretches one level. Manchester code spends equal times at both, so the difference shows how much. */
    private double estimateSkew() {
        long imbalance = 0;
        for (int i = 1; i + 1 < count; i += 2) {
            imbalance += (edges[i] - edges[i - 1]) - (edges[i + 1] - edges[i]);
        }
        double estimate = imbalance * halvesPerSample / count;
        boolean isClear = Math.abs(estimate) * count > DELIMITER_IMBALANCE && halvesPerSample < 1;
        return isClear ? Math.max(-0.5, Math.min(0.5, estimate)) : 0;
    }

    /** In half bits from the burst's first edge. */
    private double position(int edge) {
        return (edges[edge] - edges[0]) * halvesPerSample - (edge % 2) * skew;
    }

    private double nearestTick(int edge) {
        if (halvesPerSample == 1) {
            return position(edge);
        }
        int from = Math.max(0, Math.min(edge - neighbours, count - 2 * neighbours - 1));
        int to = Math.min(count, from + 2 * neighbours + 1);
        double phase = Math.atan2(sines[to] - sines[from], cosines[to] - cosines[from]) / (2 * Math.PI);
        return phase + Math.rint(position(edge) - phase);
    }

    private static float[] sineTable() {
        float[] table = new float[TURN];
        for (int i = 0; i < TURN; i++) {
            table[i] = (float) Math.sin(2 * Math.PI * i / TURN);
        }
        return table;
    }
}
