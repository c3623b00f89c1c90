package org.vespec.adapters.internal.sigrok;

import org.vespec.adapters.internal.io.Words;
import org.vespec.adapters.internal.line.Probe;

/** Finds one probe's edges in blocks of samples, which need not end with a sample. */
final class EdgeFinder {
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private final Probe probe;
    private final int unitBytes;
    private final int mask;

    /** Where in the next block the probe's byte first occurs. */
    private int nextByte;

    private long sample;

    /** The probe's bit as it last was; -1 before the first sample. */
    private int level = -1;

    EdgeFinder(Probe probe, int unitBytes) {
        this.probe = probe;
        this.unitBytes = unitBytes;
        mask = 1 << probe.number() % Byte.SIZE;
        nextByte = probe.number() / Byte.SIZE;
    }

    void scan(byte[] samples, int count) {
        if (!probe.isWanted()) {
            return;
        }
        int at = unitBytes == 1 && level >= 0 ? scanWords(samples, count) : nextByte;
        for (; at < count; at += unitBytes, sample++) {
            if ((samples[at] & mask) != level) {
                level = samples[at] & mask;
                probe.level(sample, level != 0);
            }
        }
        nextByte = at - count;
    }

    /** Takes eight samples at a time, since most are as the one before. Gives where it stopped. */
    private int scanWords(byte[] samples, int count) {
        long masks = EACH_BYTE * mask;
        int at = 0;
        for (; at + Long.BYTES <= count; at += Long.BYTES) {
            long levels = Words.getLong(samples, at) & masks;
            for (long edges = levels ^ (levels << Byte.SIZE | level); edges != 0; edges &= edges - 1) {
                level ^= mask;
                probe.level(sample + at + Long.numberOfTrailingZeros(edges) / Byte.SIZE, level != 0);
            }
        }
        sample += at;
        return at;
    }
}
