package org.vespec.viewer.internal.history;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/** The packets of a run at one moment, numbered from 1. A live run has dropped the early ones. */
public final class KeptPackets {
    private final Track.Snapshot track;
    private final NavigableMap<Long, InputInfo> inputs;

    /** Receives packets in order. */
    private interface Receiver {
        /** Returns whether to go on. */
        boolean take(long number, long time, ByteBuffer bytes, int length);
    }

    /** A packet's place in the run. */
    public record Mark(long number, long time) {}

    KeptPackets(Track.Snapshot track, NavigableMap<Long, InputInfo> inputs) {
        this.track = track;
        this.inputs = inputs;
    }

    /** The first kept packet at or after a time. If there is none, the number of the next to come, and that time. */
    public Mark firstFrom(long time) {
        Mark[] found = new Mark[1];
        long passed = walk(0, time, (number, its, bytes, length) -> {
            found[0] = new Mark(number, its);
            return false;
        });
        return found[0] != null ? found[0] : new Mark(passed + 1, time);
    }

    /**
     * Fills a cleared batch with consecutive packets of one input, from the first that is kept in {@code [first, last]}.
     *
     * @return the number of that packet; the batch stays empty if there is none
     */
    public long read(long first, long last, PacketBatch batch) {
        long[] expected = {first};
        walk(first, 0, (number, time, bytes, length) -> {
            boolean isNext = batch.count == 0 || number == expected[0] && !inputs.containsKey(number);
            if (number > last || !isNext || batch.isFull()) {
                return false;
            }
            batch.add(time, bytes.array(), bytes.arrayOffset() + bytes.position(), length);
            expected[0] = number + 1;
            return true;
        });
        long number = expected[0] - batch.count;
        Map.Entry<Long, InputInfo> input = inputs.floorEntry(number);
        batch.input = input == null ? InputInfo.NONE : input.getValue();
        return number;
    }

    /** Returns how many packets it has passed. */
    private long walk(long fromNumber, long fromTime, Receiver receiver) {
        Walk walk = new Walk(fromNumber, fromTime, receiver);
        track.walk(walk);
        return walk.passed;
    }

    private static final class Walk implements Track.Visitor {
        private final long fromNumber;
        private final long fromTime;
        private final Receiver receiver;
        private long passed;
        private boolean isDone;

        Walk(long fromNumber, long fromTime, Receiver receiver) {
            this.fromNumber = fromNumber;
            this.fromTime = fromTime;
            this.receiver = receiver;
        }

        @Override
        public boolean wants(Digest entries) {
            if (isDone || passed + entries.count() < fromNumber || entries.end() < fromTime) {
                passed += entries.count();
                return false;
            }
            return true;
        }

        @Override
        public void onDropped(Digest entries) {
            passed += entries.count();
        }

        @Override
        public void onLeaf(Digest entries, ByteBuffer leaf) {
            for (long time = entries.start(); leaf.hasRemaining() && !isDone; ) {
                time += Track.getNumber(leaf);
                int length = (int) Track.getNumber(leaf);
                isDone = ++passed >= fromNumber && time >= fromTime && !receiver.take(passed, time, leaf, length);
                leaf.position(leaf.position() + length);
            }
        }
    }
}
