package org.vespec.adapters.internal.live;

import java.util.ArrayDeque;
import java.util.BitSet;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.RingSize;

/**
 * Packets and clock readings on their way to the ring, packed densely, so that it rides out a far longer stall than
 * the ring's sparse batches do. Batches change hands by swapping arrays. Not thread-safe.
 */
final class PacketQueue {
    private static final RingSize SHAPE = RingSize.LIVE;

    private final ArrayDeque<PacketBatch> waiting = new ArrayDeque<>();
    private final ArrayDeque<PacketBatch> spare = new ArrayDeque<>();
    private final long capacityBytes;
    private long usedBytes;

    PacketQueue(int batches) {
        capacityBytes = (long) batches * SHAPE.bytes();
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    boolean hasRoomFor(int length) {
        return usedBytes < capacityBytes || fitsLast(length);
    }

    void add(long time, byte[] bytes, int offset, int length, boolean isAfterLoss) {
        PacketBatch last = fitsLast(length) ? waiting.getLast() : append(length);
        last.add(time, bytes, offset, length);
        if (isAfterLoss) {
            last.losses.set(last.count - 1);
            Mvb.markAfterLoss(last.bytes, last.offsets[last.count - 1], length);
        }
    }

    /** A later reading replaces one that is still waiting with no packet after it. */
    void addClock(long time) {
        (waiting.isEmpty() ? append(0) : waiting.getLast()).clock = time;
    }

    /** Moves the oldest batch into an empty one. */
    void take(PacketBatch into) {
        PacketBatch first = waiting.removeFirst();
        usedBytes -= first.bytes.length;
        swap(first, into);
        // An array that grew for a large packet would otherwise stay in circulation for good.
        if (first.bytes.length == SHAPE.bytes()) {
            first.clear();
            spare.addLast(first);
        }
    }

    /** Undoes {@link #take}. */
    void putBack(PacketBatch batch) {
        PacketBatch first = empty();
        swap(first, batch);
        usedBytes += first.bytes.length;
        waiting.addFirst(first);
    }

    private boolean fitsLast(int length) {
        PacketBatch last = waiting.peekLast();
        return last != null
                && last.clock == PacketBatch.NO_CLOCK
                && last.count > 0
                && last.count < last.offsets.length
                && last.offsets[last.count - 1] + last.lengths[last.count - 1] + length <= last.bytes.length;
    }

    private PacketBatch append(int length) {
        PacketBatch batch = length > SHAPE.bytes() ? new PacketBatch(SHAPE.packets(), length) : empty();
        usedBytes += batch.bytes.length;
        waiting.addLast(batch);
        return batch;
    }

    private PacketBatch empty() {
        return spare.isEmpty() ? SHAPE.newBatch() : spare.removeLast();
    }

    private static void swap(PacketBatch a, PacketBatch b) {
        byte[] bytes = a.bytes;
        a.bytes = b.bytes;
        b.bytes = bytes;
        int[] offsets = a.offsets;
        a.offsets = b.offsets;
        b.offsets = offsets;
        int[] lengths = a.lengths;
        a.lengths = b.lengths;
        b.lengths = lengths;
        long[] times = a.times;
        a.times = b.times;
        b.times = times;
        BitSet losses = a.losses;
        a.losses = b.losses;
        b.losses = losses;
        int count = a.count;
        a.count = b.count;
        b.count = count;
        long clock = a.clock;
        a.clock = b.clock;
        b.clock = clock;
    }
}
