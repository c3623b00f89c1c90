package org.vespec.simulator.internal.safe;

import java.nio.ByteBuffer;

/**
 * One packet of the safety layer.
 *
 * @param sequence counts the sender's packets, modulo 65,536, from a random start for each connection
 * @param heard the sequence number of the latest packet that the sender took from its peer
 */
record RadioPacket(Kind kind, int sequence, int heard) {
    /** The ordinal plus 1 is the code in a packet. */
    enum Kind {
        REQUEST,
        ACCEPT,
        DATA,
        DISCONNECT
    }

    byte[] encode(int train, boolean fromTrain) {
        return ByteBuffer.allocate(8)
                .put((byte) (kind.ordinal() + 1))
                .putShort((short) train)
                .put((byte) (fromTrain ? 0 : 1))
                .putShort((short) sequence)
                .putShort((short) heard)
                .array();
    }
}
