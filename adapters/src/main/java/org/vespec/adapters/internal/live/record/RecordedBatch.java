package org.vespec.adapters.internal.live.record;

import org.vespec.runtime.internal.PacketBatch;

/** A piece of the run on its way to the recording: packets, then perhaps a clock reading, and when rules broke. */
final class RecordedBatch {
    static final long NONE = -1;

    private static final int PACKETS = 512;

    /** The memory that a chunk takes, near enough. */
    static final int BYTES = 32 * PACKETS;

    final PacketBatch batch = new PacketBatch(PACKETS, BYTES / 2);
    long firstViolation = NONE;
    long lastViolation = NONE;

    /** The latest time in the run up to the end of this chunk, counting readings that are not recorded. */
    long time;
}
