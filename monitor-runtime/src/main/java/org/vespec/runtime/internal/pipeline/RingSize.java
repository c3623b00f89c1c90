package org.vespec.runtime.internal.pipeline;

import org.vespec.runtime.internal.PacketBatch;

/**
 * How much a pipeline holds.
 *
 * @param batches a power of two
 * @param packets in each batch
 * @param bytes in each batch
 */
public record RingSize(int batches, int packets, int bytes) {
    /** Batches large enough that handing one over costs nothing, and few enough that the ring stays in cache. */
    public static final RingSize RECORDING = new RingSize(8, 8192, 128 << 10);

    /** A live batch often holds a single packet, so it takes many to ride out a pause of the monitor. */
    public static final RingSize LIVE = new RingSize(8192, 64, 2 << 10);

    public PacketBatch newBatch() {
        return new PacketBatch(packets, bytes);
    }
}
