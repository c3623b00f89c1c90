package org.vespec.adapters.internal.text;

import java.io.IOException;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.runtime.internal.PacketBatch;

/** Makes packets of the rows of one layout. */
interface RowLayout {
    /**
     * Reads the row that has just been split.
     *
     * @return false if the batch must be handed on first, and the row be read again
     */
    boolean read(PacketBatch batch) throws MalformedException;

    /** Adds what has been held back to an empty batch, once there are no more rows. */
    default void end(PacketBatch batch) throws IOException {}
}
