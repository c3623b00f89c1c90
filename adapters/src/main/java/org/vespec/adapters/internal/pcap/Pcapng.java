package org.vespec.adapters.internal.pcap;

/** The numbers of the pcapng format. */
final class Pcapng {
    static final int SECTION = 0x0a0d0d0a;
    static final int INTERFACE = 1;
    static final int OBSOLETE_PACKET = 2;
    static final int SIMPLE_PACKET = 3;
    static final int STATISTICS = 5;
    static final int PACKET = 6;

    static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;

    /** A block's type, its size, and its size again at the end. */
    static final int FRAME_BYTES = 12;

    /** Where the data starts in a packet block. */
    static final int PACKET_DATA_AT = 28;

    static final int OPTION_END = 0;
    static final int OPTION_COMMENT = 1;
    static final int OPTION_DESCRIPTION = 3;
    static final int OPTION_APPLICATION = 4;
    static final int OPTION_TIME_RESOLUTION = 9;
    static final int OPTION_CHECKSUM_LENGTH = 13;
    static final int OPTION_TIME_OFFSET = 14;

    // Of a packet block.
    static final int OPTION_FLAGS = 2;
    static final int OPTION_DROP_COUNT = 4;

    // Of a statistics block.
    static final int OPTION_INTERFACE_DROPS = 5;
    static final int OPTION_SYSTEM_DROPS = 7;

    private Pcapng() {}

    static int padded(int size) {
        return size + 3 & ~3;
    }
}
