package org.vespec.runtime.internal.pipeline;

import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** A source that cannot be made to wait. When the ring is full, it is told what was lost, and read on. */
public interface LiveSource extends PacketSource {
    /** The batch that was just filled found no room, and no monitor will see it. Called on the source's thread. */
    void dropped(PacketBatch batch);
}
