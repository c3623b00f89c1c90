package org.vespec.simulator.internal.messages;

import java.nio.ByteBuffer;
import java.util.Locale;

/**
 * One packet of the transport protocol.
 *
 * @param number the reference of a connect request or confirm; else a sequence number, of which 3 bits are sent
 * @param size the bytes of the whole message in a connect request; those of this packet in a data packet
 * @param last whether a data packet ends its message
 */
record TransportPacket(Kind kind, int number, int size, boolean last) {
    /** The bytes of a message that fit in its connect request, and in a data packet. */
    static final int REQUEST_ROOM = 14;

    static final int DATA_ROOM = 22;

    private static final int SINGLE_CAST = 0x1000;
    private static final int REAL_TIME_PROTOCOL = 0x8000;
    private static final int FROM_CALLER = 0x80;
    private static final int FROM_CONSUMER = 0x40;
    private static final int COUNT_AT = 4;

    enum Kind {
        CONNECT_REQUEST(0x00),
        CONNECT_CONFIRM(0x01),
        DISCONNECT_REQUEST(0x02),
        DISCONNECT_CONFIRM(0x03),
        DATA(0x10),
        ACKNOWLEDGEMENT(0x20),
        NEGATIVE_ACKNOWLEDGEMENT(0x30);

        private final int control;

        Kind(int control) {
            this.control = control;
        }
    }

    static TransportPacket of(Kind kind, int number) {
        return new TransportPacket(kind, number, 0, false);
    }

    /** How many data packets follow the connect request of a message. */
    static int dataPackets(int messageSize) {
        return (Math.max(0, messageSize - REQUEST_ROOM) + DATA_ROOM - 1) / DATA_ROOM;
    }

    /** The 32 bytes of the slave frame. */
    byte[] encode(DeviceFunction from, DeviceFunction to, boolean fromCaller, boolean fromConsumer) {
        ByteBuffer frame = ByteBuffer.allocate(32)
                .putShort((short) (SINGLE_CAST | to.device()))
                .putShort((short) (REAL_TIME_PROTOCOL | from.device()))
                .put((byte) 0)
                .putShort((short) to.function())
                .putShort((short) from.function());
        int control = kind.control | (fromCaller ? FROM_CALLER : 0) | (fromConsumer ? FROM_CONSUMER : 0);
        byte credit = (byte) (from.credit() << 4);
        switch (kind) {
            case CONNECT_REQUEST -> {
                frame.put((byte) control).putShort((short) number).putInt(size);
                fill(frame.put(credit).put((byte) 0), Math.min(size, REQUEST_ROOM));
            }
            case CONNECT_CONFIRM ->
                frame.put((byte) control).putShort((short) number).put(credit);
            case DISCONNECT_REQUEST, DISCONNECT_CONFIRM ->
                frame.put((byte) control).put((byte) 0);
            case DATA -> fill(frame.put((byte) (control | (last ? 8 : 0) | number & 7)), size);
            case ACKNOWLEDGEMENT, NEGATIVE_ACKNOWLEDGEMENT -> frame.put((byte) (control | number & 7));
        }
        return frame.put(COUNT_AT, (byte) (frame.position() - COUNT_AT - 1)).array();
    }

    private void fill(ByteBuffer frame, int bytes) {
        for (int i = 0; i < bytes; i++) {
            frame.put((byte) (number * DATA_ROOM + i));
        }
    }

    @Override
    public String toString() {
        boolean sequenced = kind.compareTo(Kind.DATA) >= 0;
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + (sequenced ? " " + (number & 7) : "");
    }
}
