package org.vespec.runtime.internal.pipeline;

import java.io.IOException;
import org.vespec.runtime.internal.PacketBatch;

/** The end of a pipeline that takes the packets. */
@FunctionalInterface
public interface BatchHandler {
    /** The batch is reused once this returns. An exception ends the run. */
    void onBatch(PacketBatch batch) throws IOException;
}
