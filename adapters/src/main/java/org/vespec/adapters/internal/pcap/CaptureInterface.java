package org.vespec.adapters.internal.pcap;

import java.math.BigInteger;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;

/** One interface of a pcapng section: its link layer and its clock. */
final class CaptureInterface {
    private static final int BINARY = 0x80;

    final LinkDecoder link;
    final long snapLength;

    /** Whether we wrote it, so that its statistics blocks are clock readings. */
    boolean isOurs;

    long offsetSeconds;

    /** The packets that this interface is known to have dropped. */
    long drops;

    /** 0 if a tick is not a whole number of nanoseconds. */
    private long nanosPerTick = 1000;

    private int resolution;

    CaptureInterface(LinkDecoder link, long snapLength) {
        this.link = link;
        this.snapLength = snapLength;
    }

    /** A tick is 10 to the minus this many seconds; 2 to the minus, if the top bit is set. */
    void setResolution(int resolution) {
        this.resolution = resolution;
        nanosPerTick = resolution <= 9 ? 1 : 0;
        for (int i = resolution; i < 9; i++) {
            nanosPerTick *= 10;
        }
    }

    /** 0 if a tick is not a whole number of nanoseconds. */
    long nanosPerTick() {
        return nanosPerTick;
    }

    /** The factor from ticks to the time, if no more than that is needed and the frames are the packets; else 0. */
    long plainNanosPerTick() {
        return link.isPlain() && offsetSeconds == 0 ? nanosPerTick : 0;
    }

    long nanos(long ticks) throws MalformedException {
        try {
            long nanos = nanosPerTick > 0 && ticks >= 0 ? Math.multiplyExact(ticks, nanosPerTick) : scale(ticks);
            nanos = Math.addExact(nanos, Math.multiplyExact(offsetSeconds, Timestamps.SECOND));
            if (nanos >= 0) {
                return nanos;
            }
        } catch (ArithmeticException e) {
            throw outOfRange();
        }
        throw outOfRange();
    }

    private long scale(long ticks) {
        BigInteger unsigned = BigInteger.valueOf(ticks >>> 1).shiftLeft(1).add(BigInteger.valueOf(ticks & 1));
        if (nanosPerTick > 0) {
            return unsigned.multiply(BigInteger.valueOf(nanosPerTick)).longValueExact();
        }
        BigInteger base = (resolution & BINARY) != 0 ? BigInteger.TWO : BigInteger.TEN;
        return unsigned.multiply(BigInteger.valueOf(Timestamps.SECOND))
                .divide(base.pow(resolution & ~BINARY))
                .longValueExact();
    }

    private static MalformedException outOfRange() {
        return new MalformedException("this block's time is not in the years 1970 to 2262");
    }
}
