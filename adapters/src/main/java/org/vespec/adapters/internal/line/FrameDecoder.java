package org.vespec.adapters.internal.line;

import java.util.Arrays;
import org.vespec.adapters.internal.mvb.CaptureQuality;
import org.vespec.adapters.internal.mvb.CheckOctets;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Finds frames in runs of half bits. A frame starts at a start delimiter of either polarity, and is judged when the
 * line falls quiet or the next one starts.
 */
final class FrameDecoder {
    /** The start bit and the start delimiter, a bit for each half bit. */
    private static final int START_HALVES = 18;

    private static final int MASTER_START = 0b10_11_00_01_11_00_01_01_01;
    private static final int SLAVE_START = 0b10_10_10_10_00_11_10_00_11;
    private static final int START_MASK = (1 << START_HALVES) - 1;

    /** Longer than the runs that a missed pulse leaves inside a frame. */
    static final int QUIET_HALVES = 10;

    /** After the end delimiter, the line may ring or show NH for this long. */
    private static final int TAIL_HALVES = 4;

    private static final int MAX_FRAME_BYTES = CheckOctets.frameBytes(Mvb.MAX_DATA_BYTES);
    private static final long HALF_BIT_NANOS = Math.round(0.5e9 / Mvb.BITS_PER_SECOND);

    /** Of a weak frame, coarse sampling may leave only a few pulses with pauses up to so long between them. */
    private static final long BURST_PAUSE_NANOS = Mvb.frameNanos(Mvb.MASTER_DATA_BYTES);

    /** The edges of a start bit and its delimiter, at most. */
    private static final int START_EDGES = 14;

    /** The frames, and between them a packet of no bytes for each burst that held none. */
    final PacketBatch output = new PacketBatch(0, 0);

    /** Fewer edges are a disturbance, not the rest of a frame. */
    private final int fewestEdges;

    long frames;
    long damagedFrames;
    long burstsBeforeFrames;
    long cutFrames;

    /** The latest half bits, the newest lowest. */
    private int recent;

    /** For each of the latest half bits, when its run began. */
    private final long[] runTimes = new long[32];

    private int position;

    // The edges outside any frame since the line was last quiet, which may yet turn out to be a start delimiter.
    private long strayEdges;
    private long strayTime;

    // Those before them that were none, and lie close together.
    private long burstEdges;
    private long burstTime;
    private long burstEnd;

    private boolean inFrame;
    private boolean inverted;
    private int flags;
    private long frameTime;

    /** The frame's half bits after its start delimiter; true is high. */
    private final boolean[] halves = new boolean[16 * MAX_FRAME_BYTES + 2 * START_HALVES];

    private int count;
    private final byte[] frame = new byte[halves.length / 16 + 1];
    private final byte[] packet = new byte[frame.length + 3];

    FrameDecoder(long sampleRate) {
        // Coarse sampling can miss all of a frame but two pulses of its start delimiter.
        fewestEdges = sampleRate < CaptureQuality.SAFE_SAMPLE_RATE ? 4 : 8;
    }

    /** The line held one level for so many half bits, from this time on. */
    void run(boolean high, long length, long time) {
        strayTime = strayEdges == 0 ? time : strayTime;
        strayEdges += inFrame ? 0 : 1;
        for (int i = 0; i < Math.min(length, QUIET_HALVES); i++) {
            half(high, time);
        }
        if (length >= QUIET_HALVES) {
            if (inFrame) {
                endFrame(count, QUIET_HALVES);
            }
            endStrayEdges(strayEdges, time);
        }
    }

    private void endStrayEdges(long edges, long endTime) {
        strayEdges = 0;
        if (edges <= 0) {
            return;
        }
        if (burstEdges == 0 || strayTime - burstEnd > BURST_PAUSE_NANOS) {
            burstEdges = 0;
            burstTime = strayTime;
        }
        boolean isNew = burstEdges < fewestEdges && burstEdges + edges >= fewestEdges;
        burstEdges += edges;
        burstEnd = endTime;
        if (isNew && frames > 0) {
            keep(burstTime, 0);
        } else if (isNew) {
            burstsBeforeFrames++;
        }
    }

    private void keep(long time, int length) {
        output.add(time, packet, 0, length);
    }

    /** A frame that the end of the capture cuts was not damaged on the bus, so it is no packet. */
    void end() {
        if (inFrame) {
            int bits = dataBits(count);
            if (2 * bits + 2 <= count) {
                endFrame(count, 0);
            } else {
                cutFrames++;
            }
        }
    }

    private void half(boolean high, long time) {
        recent = (recent << 1 | (high ? 1 : 0)) & START_MASK;
        runTimes[position++ & runTimes.length - 1] = time;
        if (inFrame) {
            halves[count++] = high != inverted;
        }
        // Every start begins with a high half bit.
        boolean startsLow = recent >> START_HALVES - 1 == 0;
        int upright = startsLow ? ~recent & START_MASK : recent;
        if (upright == MASTER_START || upright == SLAVE_START) {
            startFrame(upright == SLAVE_START, startsLow);
        } else if (inFrame && count == halves.length) {
            endFrame(count, 0);
        }
    }

    private void startFrame(boolean slave, boolean isInverted) {
        if (inFrame) {
            endFrame(Math.max(0, count - START_HALVES), 0);
        }
        inFrame = true;
        inverted = isInverted;
        flags = slave ? Mvb.SLAVE : 0;
        count = 0;
        endStrayEdges(strayEdges - START_EDGES, strayTime);
        burstEdges = 0;
        // The first half of the start bit may look like the idle line, so the edge in its middle gives the time.
        frameTime = Math.max(0, runTimes[position - START_HALVES + 1 & runTimes.length - 1] - HALF_BIT_NANOS);
    }

    /** @param idleHalves so many of the half bits, at the end, are the quiet line */
    private void endFrame(int length, int idleHalves) {
        int bits = dataBits(length);
        if (bits % 8 != 0 || !isEndDelimiter(2 * bits, length)) {
            flags |= Mvb.DAMAGED;
            bits = Math.max(bits, (length - idleHalves) / 2);
        }
        int bytes = Math.min(bits / 8, MAX_FRAME_BYTES);
        Arrays.fill(frame, 0, bytes, (byte) 0);
        for (int bit = 0; bit < 8 * bytes; bit++) {
            frame[bit / 8] |= (byte) (halves[2 * bit] ? 0x80 >> bit % 8 : 0);
        }
        keep(frameTime, CheckOctets.toPacket(flags, frame, 0, bytes, true, packet));
        frames++;
        damagedFrames += Mvb.isDamaged(packet, 0) ? 1 : 0;
        inFrame = false;
    }

    /** The number of bits before the first that has no edge in its middle. */
    private int dataBits(int length) {
        int at = 0;
        while (at + 1 < length && halves[at] != halves[at + 1]) {
            at += 2;
        }
        return at / 2;
    }

    /** Whether NL stands here and the line then rests. If it goes on, this is a fault in the middle of a frame. */
    private boolean isEndDelimiter(int at, int length) {
        if (at + 1 >= length || halves[at]) {
            return false;
        }
        for (int start = at + 2; start <= at + 2 + TAIL_HALVES; start++) {
            int end = start + 1;
            while (end < length && halves[end] == halves[start]) {
                end++;
            }
            if (end >= length || end - start > 3) {
                return true;
            }
        }
        return false;
    }
}
