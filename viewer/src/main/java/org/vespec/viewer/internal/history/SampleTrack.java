package org.vespec.viewer.internal.history;

import java.nio.ByteBuffer;

/**
 * The samples of one signal, exactly. An entry is the change in the pause since the sample before, with the kind of its
 * value in the two lowest bits; so a periodic signal that stands still costs a byte a sample.
 */
public final class SampleTrack extends Track {
    private static final int LEAF_BYTES = 1024;
    private static final int MAX_ENTRY_BYTES = 20;

    private static final int SAME = 0;
    private static final int THOUSANDTHS = 1;
    private static final int RAW = 2;
    private static final int KIND_BITS = 2;

    /** A longer pause would not fit beside the kind, and starts a leaf. */
    private static final long MAX_PAUSE = 1L << 59;

    private static final double MAX_THOUSANDTHS = 1e15;

    private long total;
    private long time;
    private double value = Double.NaN;
    private long usualPause;

    // Of the open leaf.
    private long start;
    private int count;
    private long pause;
    private long longestPause;
    private long thousandths;
    private double min;
    private double max;
    private boolean hasInvalid;

    /** Receives the samples of a leaf. */
    interface SampleSink {
        void accept(long time, double value);
    }

    public SampleTrack(BlockStore store) {
        super(store);
    }

    /** Adds a sample, NaN if it is invalid. Times never fall. */
    public void add(long newTime, double newValue) {
        long newPause = newTime - time;
        if (total++ > 0) {
            learnPause(newPause);
        }
        if (used > 0 && (used > LEAF_BYTES || newPause > MAX_PAUSE)) {
            finishLeaf();
        }
        if (used == 0) {
            openLeaf(newTime);
            newPause = 0;
        }
        reserve(MAX_ENTRY_BYTES);
        long head = zigzag(newPause - pause) << KIND_BITS;
        if (count > 0 && Double.doubleToRawLongBits(newValue) == Double.doubleToRawLongBits(value)) {
            putNumber(head | SAME);
        } else {
            putValue(head, newValue);
        }
        count++;
        time = newTime;
        pause = newPause;
        longestPause = Math.max(longestPause, newPause);
    }

    /** Moves by one share either way, and so settles at the median: missed samples must not become the usual. */
    private void learnPause(long newPause) {
        if (usualPause == 0) {
            usualPause = newPause;
        } else if (newPause > usualPause) {
            usualPause += Math.min(newPause - usualPause, usualPause / 16 + 1);
        } else {
            usualPause -= Math.min(usualPause - newPause, usualPause / 16 + 1);
        }
    }

    private void openLeaf(long firstTime) {
        start = firstTime;
        count = 0;
        pause = 0;
        longestPause = 0;
        thousandths = 0;
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
        hasInvalid = false;
    }

    private void putValue(long head, double newValue) {
        double scaled = Math.rint(newValue * 1000);
        if (Math.abs(scaled) < MAX_THOUSANDTHS && scaled / 1000 == newValue) {
            putNumber(head | THOUSANDTHS);
            putNumber(zigzag((long) scaled - thousandths));
            thousandths = (long) scaled;
        } else {
            putNumber(head | RAW);
            // The low bytes of a double that came from a float are zero, and so cost nothing.
            putNumber(Long.reverseBytes(Double.doubleToRawLongBits(newValue)));
        }
        value = newValue;
        if (Double.isNaN(newValue)) {
            hasInvalid = true;
        } else {
            min = Math.min(min, newValue);
            max = Math.max(max, newValue);
        }
    }

    static void decode(long start, ByteBuffer leaf, SampleSink sink) {
        long time = start;
        long pause = 0;
        long thousandths = 0;
        double value = Double.NaN;
        while (leaf.hasRemaining()) {
            long head = getNumber(leaf);
            pause += unzigzag(head >>> KIND_BITS);
            time += pause;
            if ((head & THOUSANDTHS) != 0) {
                thousandths += unzigzag(getNumber(leaf));
                value = thousandths / 1000.0;
            } else if ((head & RAW) != 0) {
                value = Double.longBitsToDouble(Long.reverseBytes(getNumber(leaf)));
            }
            sink.accept(time, value);
        }
    }

    private static long zigzag(long number) {
        return number << 1 ^ number >> 63;
    }

    private static long unzigzag(long number) {
        return number >>> 1 ^ -(number & 1);
    }

    @Override
    Digest digest() {
        return new Digest(start, time, count, min, max, value, hasInvalid, longestPause);
    }

    public long samples() {
        return total;
    }

    public long usualPause() {
        return usualPause;
    }

    public long latestTime() {
        return time;
    }

    /** The track as it is now, for drawing on another thread. */
    public Curve curve() {
        return new Curve(snapshot(), usualPause);
    }
}
