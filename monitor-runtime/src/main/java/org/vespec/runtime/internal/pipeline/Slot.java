package org.vespec.runtime.internal.pipeline;

import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketBatch;

/** One place in the ring: a batch, or the marker that follows the last one. */
final class Slot {
    /** Stands in a slot that has not been used yet. Most of the cost of a short recording would be its ring. */
    static final PacketBatch UNUSED = new PacketBatch(0, 0);

    PacketBatch batch;
    boolean isEnd;

    /** Why the source ended early; set on the end marker only. */
    @Nullable
    Throwable failure;

    Slot(PacketBatch batch) {
        this.batch = batch;
    }
}
