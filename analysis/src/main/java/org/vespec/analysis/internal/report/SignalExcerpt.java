package org.vespec.analysis.internal.report;

/** Samples of one signal, in order. */
public final class SignalExcerpt {
    final int signal;
    final long[] positions;
    final double[] values;
    int size;

    SignalExcerpt(int signal, int capacity) {
        this.signal = signal;
        positions = new long[capacity];
        values = new double[capacity];
    }

    void add(long position, double value) {
        positions[size] = position;
        values[size++] = value;
    }

    boolean isFull() {
        return size == positions.length;
    }
}
