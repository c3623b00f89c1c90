package org.vespec.viewer.internal.history;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/** Every packet of a run. An entry is the pause since the packet before, the length and the bytes. */
public final class PacketTrack extends Track {
    private static final int LEAF_BYTES = 16 << 10;
    private static final int MAX_HEAD_BYTES = 15;

    /** By the number of its first packet. */
    private final NavigableMap<Long, InputInfo> inputs = new TreeMap<>();

    private InputInfo input = InputInfo.NONE;
    private long total;
    private long time;
    private long start;
    private int count;

    public PacketTrack(BlockStore store) {
        super(store);
    }

    /** Adds the packets of a batch, at times that never fall. */
    public void add(PacketBatch batch, long[] times) {
        if (batch.count > 0 && !batch.input.equals(input)) {
            input = batch.input;
            inputs.put(total + 1, input);
        }
        for (int i = 0; i < batch.count; i++) {
            if (used > LEAF_BYTES) {
                finishLeaf();
            }
            if (used == 0) {
                start = times[i];
                time = start;
                count = 0;
            }
            int length = batch.lengths[i];
            reserve(MAX_HEAD_BYTES + length);
            putNumber(times[i] - time);
            putNumber(length);
            System.arraycopy(batch.bytes, batch.offsets[i], leaf, used, length);
            used += length;
            time = times[i];
            count++;
        }
        total += batch.count;
    }

    @Override
    Digest digest() {
        return new Digest(start, time, count, 0, 0, 0, false, 0);
    }

    /** The track as it is now, for reading on another thread. */
    public KeptPackets kept() {
        return new KeptPackets(snapshot(), new TreeMap<>(inputs));
    }
}
