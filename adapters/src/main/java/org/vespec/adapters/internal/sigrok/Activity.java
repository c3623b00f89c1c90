package org.vespec.adapters.internal.sigrok;

/** Notes which probes ever change their level. Most of an analyser's are not connected, and need no decoding. */
final class Activity {
    // For each byte of a sample, the bits that have been high, and those that have been low.
    private final int[] high;
    private final int[] low;
    private int nextByte;

    Activity(int unitBytes) {
        high = new int[unitBytes];
        low = new int[unitBytes];
    }

    /** Takes the next bytes of the samples. They need not end with a sample. */
    void add(byte[] samples, int count) {
        int step = high.length;
        for (int first = 0; first < step; first++) {
            int any = 0;
            int all = -1;
            for (int at = first; at < count; at += step) {
                any |= samples[at];
                all &= samples[at];
            }
            high[(nextByte + first) % step] |= any;
            low[(nextByte + first) % step] |= ~all;
        }
        nextByte = (nextByte + count) % step;
    }

    boolean isConstant(int probe) {
        return (high[probe / 8] & low[probe / 8] & 1 << probe % 8) == 0;
    }
}
