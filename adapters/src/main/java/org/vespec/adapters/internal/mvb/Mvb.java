package org.vespec.adapters.internal.mvb;

/** The layout of an MVB packet (a byte of flags, then the frame's data) and the sizes and durations of frames. */
public final class Mvb {
    public static final int SLAVE = 0x20;
    public static final int LINE_B = 0x10;

    /** The source lost frames before this one. */
    public static final int LOST_BEFORE = 0x02;

    public static final int DAMAGED = 0x01;

    /** Every bit that the first byte of a frame may have. */
    public static final int FLAGS = SLAVE | LINE_B | LOST_BEFORE | DAMAGED;

    /** F-codes from 0 up to this one ask for a port's process data. */
    public static final int LAST_PORT_FCODE = 4;

    public static final int LAST_FCODE = 15;
    public static final int LAST_ADDRESS = 0xfff;
    public static final int MASTER_DATA_BYTES = 2;
    public static final int MAX_DATA_BYTES = 32;
    public static final int BITS_PER_SECOND = 1_500_000;

    // What a source may be unable to show, as the phrases of InputInfo.blindSpots.
    public static final String REPLY_DELAYS = "reply delays";
    public static final String DAMAGED_FRAMES = "damaged frames";
    public static final String UNANSWERED_POLLS = "unanswered polls";

    public static final String OTHER_TRAFFIC = "traffic other than process data";

    /** The start bit and the start delimiter. */
    private static final int START_BITS = 9;

    private Mvb() {}

    public static boolean isSlave(byte[] packet, int offset) {
        return (packet[offset] & SLAVE) != 0;
    }

    public static boolean isDamaged(byte[] packet, int offset) {
        return (packet[offset] & DAMAGED) != 0;
    }

    /** Of a master packet. */
    public static int fcode(byte[] packet, int offset) {
        return packet[offset + 1] >> 4 & 15;
    }

    /** Of a master packet. */
    public static int address(byte[] packet, int offset) {
        return (packet[offset + 1] & 15) << 8 | packet[offset + 2] & 0xff;
    }

    public static byte[] masterPacket(int flags, int fcode, int address) {
        return new byte[] {(byte) (flags & ~SLAVE), (byte) (fcode << 4 | address >> 8 & 15), (byte) address};
    }

    public static byte[] slavePacket(int flags, byte[] data, int offset, int length) {
        byte[] packet = new byte[1 + length];
        packet[0] = (byte) (flags | SLAVE);
        System.arraycopy(data, offset, packet, 1, length);
        return packet;
    }

    /**
     * Makes the packet of a frame's data, and gives its length. A size that no frame has marks it damaged.
     *
     * @param packet has room for {@code length + 3} bytes
     */
    public static int toPacket(int flags, byte[] data, int length, byte[] packet) {
        packet[0] = (byte) (isFrameSize((flags & SLAVE) != 0, length) ? flags : flags | DAMAGED);
        packet[MASTER_DATA_BYTES] = 0;
        System.arraycopy(data, 0, packet, 1, length);
        return 1 + Math.max(length, MASTER_DATA_BYTES);
    }

    /** The data bytes of the reply to an F-code; 0 for a reserved one. */
    public static int replyBytes(int fcode) {
        return switch (fcode) {
            case 0, 1, 2, 3, 4 -> 2 << fcode;
            case 8, 9, 13, 14, 15 -> 2;
            case 12 -> MAX_DATA_BYTES;
            default -> 0;
        };
    }

    /** Whether a frame of this kind may have so many data bytes. */
    public static boolean isFrameSize(boolean slave, int dataBytes) {
        return dataBytes == MASTER_DATA_BYTES
                || slave && dataBytes > 2 && dataBytes <= MAX_DATA_BYTES && Integer.bitCount(dataBytes) == 1;
    }

    /** Whether a packet has the flags and one of the sizes of a frame. That of another protocol may have them too. */
    public static boolean isShapedLikeFrame(byte[] packet, int offset, int length) {
        return isFrameSize(true, length - 1) && (packet[offset] & ~FLAGS) == 0;
    }

    /** Sets {@link #LOST_BEFORE} in what looks like a frame. The first byte of any other packet must stay as it is. */
    public static void markAfterLoss(byte[] packet, int offset, int length) {
        if (isShapedLikeFrame(packet, offset, length)) {
            packet[offset] |= LOST_BEFORE;
        }
    }

    /** Whether a frame may have been lost between two that start so far apart. Equal times tell nothing. */
    public static boolean leavesRoomForFrame(long gap) {
        return gap <= 0 || gap >= 2 * frameNanos(MASTER_DATA_BYTES);
    }

    /** Nanoseconds from a frame's start bit to its last check bit: 22,000 for a master frame. */
    public static long frameNanos(int dataBytes) {
        long bits = START_BITS + 8L * CheckOctets.frameBytes(dataBytes);
        return (bits * 1_000_000_000L + BITS_PER_SECOND / 2) / BITS_PER_SECOND;
    }
}
