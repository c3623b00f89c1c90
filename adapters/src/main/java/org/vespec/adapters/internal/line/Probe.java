package org.vespec.adapters.internal.line;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/** One input of a logic analyser, and the frames that have been found on it and not yet handed on. */
public final class Probe {
    /** Frames that start closer than this on two lines are one. */
    private static final long SKEW = 10_000;

    final String name;
    final int number;
    final FrameDecoder decoder;
    private final long sampleRate;
    private @Nullable BitClock clock;
    private boolean high;
    private boolean isWanted = true;
    private long edges;

    /** The index of the first entry of the decoder's output that is still waiting. */
    private int next;

    private long lastFrameTime = Long.MIN_VALUE / 2;

    Probe(String name, int number, long sampleRate) {
        this.name = name;
        this.number = number;
        this.sampleRate = sampleRate;
        decoder = new FrameDecoder(sampleRate);
    }

    /** Its bit in a sample, or its place among the probes, from 0. */
    public int number() {
        return number;
    }

    /** False once it is known not to be a line of the bus, so that a reader need not look at it. */
    public boolean isWanted() {
        return isWanted;
    }

    /** The level from this sample on. Samples must not go back. */
    public void level(long sample, boolean isHigh) {
        if (!isWanted) {
            return;
        }
        if (clock == null) {
            clock = new BitClock(sampleRate, sample, isHigh, decoder);
        } else if (isHigh != high) {
            clock.edge(sample);
            edges++;
        }
        high = isHigh;
    }

    void drop() {
        isWanted = false;
        clock = null;
        next = decoder.output.count;
    }

    long edges() {
        return edges;
    }

    /** No edge comes before this sample. */
    void advance(long sample) {
        if (clock != null) {
            clock.restsUntil(sample);
        }
    }

    void end(long sample) {
        if (clock != null) {
            clock.end(sample);
        }
    }

    /** Of the first waiting frame or burst. */
    long nextTime() {
        return next < decoder.output.count ? decoder.output.times[next] : Long.MAX_VALUE;
    }

    /** Passes the first waiting entry, and gives its index in the decoder's output. */
    int take() {
        lastFrameTime = decoder.output.lengths[next] > 0 ? decoder.output.times[next] : lastFrameTime;
        return next++;
    }

    /** Whether a frame started here at about this time, given that all earlier entries have been taken. */
    boolean hasFrameAt(long time) {
        return time - lastFrameTime < SKEW || nextTime() - time < SKEW && decoder.output.lengths[next] > 0;
    }

    /** Frees the room of the entries that have been taken. */
    void compact() {
        PacketBatch waiting = decoder.output;
        int count = waiting.count;
        waiting.count = 0;
        for (; next < count; next++) {
            waiting.add(waiting.times[next], waiting.bytes, waiting.offsets[next], waiting.lengths[next]);
        }
        next = 0;
    }

    /** Whether the waiting frames of both show one bus: the same frames, or none here while the other has its own. */
    boolean isTwinOf(Probe other) {
        PacketBatch mine = decoder.output;
        PacketBatch theirs = other.decoder.output;
        int same = 0;
        int different = 0;
        for (int i = next, j = other.next; i < mine.count; i++) {
            while (j < theirs.count && (theirs.times[j] <= mine.times[i] - SKEW || !isSound(theirs, j))) {
                j++;
            }
            if (isSound(mine, i) && j < theirs.count) {
                boolean isSame =
                        theirs.times[j] - mine.times[i] < SKEW && Arrays.equals(mine.packet(i), theirs.packet(j));
                same += isSame ? 1 : 0;
                different += !isSame && theirs.times[other.next] < mine.times[i] + SKEW ? 1 : 0;
            }
        }
        return same > different || different == 0;
    }

    private static boolean isSound(PacketBatch frames, int index) {
        return frames.lengths[index] > 0 && !Mvb.isDamaged(frames.bytes, frames.offsets[index]);
    }
}
