package org.vespec.runtime.internal;

import java.io.Closeable;
import java.io.IOException;

/** A stream of packets. One thread reads it. */
public interface PacketSource extends Closeable {
    /**
     * Puts the next packets into a cleared batch, and sets its input. The batch may stay empty.
     *
     * @return false at the end of the stream, with nothing in the batch
     * @throws IOException if nothing more can be read; its message is for the user, and names the place and the cause
     */
    boolean fill(PacketBatch batch) throws IOException;

    /** The share of the input that has been read, from 0 to 1, or NaN if that is not known. Any thread may ask. */
    default double progress() {
        return Double.NaN;
    }
}
