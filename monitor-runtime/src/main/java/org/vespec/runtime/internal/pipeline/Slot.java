package org.vespec.runtime.internal.pipeline;

import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketBatch;

/** One place in the ring: a batch, or the marker that follows the last one. */
final class Slot {
    PacketBatch batch;
    boolean isEnd;

    /** Why the source ended early; set on the end marker only. */
    @Nullable
    Throwable failure;

    Slot(PacketBatch batch) {
        this.batch = batch;
    }
}
