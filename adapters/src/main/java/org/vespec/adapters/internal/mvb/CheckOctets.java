package org.vespec.adapters.internal.mvb;

/** On the line, a check octet follows each 8 data bytes and the last. Packets hold the data alone. */
public final class CheckOctets {
    private static final int GROUP = 8;

    /** x^7 + x^6 + x^5 + x^2 + 1, in the upper seven bits of a byte. */
    private static final int POLYNOMIAL = 0x65 << 1;

    private static final byte[] CRC = crcTable();

    private CheckOctets() {}

    /** The check octet of up to 8 data bytes: a 7-bit CRC, then even parity over data and CRC, all inverted. */
    public static int of(byte[] data, int offset, int length) {
        int crc = 0;
        int folded = 0;
        for (int i = offset; i < offset + length; i++) {
            crc = CRC[(crc ^ data[i]) & 0xff] & 0xff;
            folded ^= data[i];
        }
        return ~(crc | Integer.bitCount((folded ^ crc) & 0xff) & 1) & 0xff;
    }

    /** The length of a frame with its check octets. */
    public static int frameBytes(int dataBytes) {
        return dataBytes + (dataBytes + GROUP - 1) / GROUP;
    }

    /** Copies data to the start of {@code frame} with its check octets, and gives the length. */
    public static int insert(byte[] data, int offset, int length, byte[] frame) {
        int size = 0;
        for (int done = 0; done < length; done += GROUP) {
            int count = Math.min(GROUP, length - done);
            System.arraycopy(data, offset + done, frame, size, count);
            frame[size + count] = (byte) of(data, offset + done, count);
            size += count + 1;
        }
        return size;
    }

    /**
     * Makes the packet of a frame, and gives its length. A wrong size or check octet marks it damaged. A stump is
     * filled up with zeros to 16 bits, so that every packet has the bytes of an F-code and an address.
     *
     * @param verify false if the check octets are mere placeholders
     * @param packet has room for {@code length + 3} bytes
     */
    public static int toPacket(int flags, byte[] frame, int offset, int length, boolean verify, byte[] packet) {
        boolean sound = length % (GROUP + 1) != 1;
        int size = 1;
        for (int at = offset; at < offset + length; at += GROUP + 1) {
            int rest = offset + length - at;
            boolean hasOctet = rest > Mvb.MASTER_DATA_BYTES;
            int count = hasOctet ? Math.min(GROUP, rest - 1) : rest;
            System.arraycopy(frame, at, packet, size, count);
            size += count;
            sound &= hasOctet && (!verify || of(frame, at, count) == (frame[at + count] & 0xff));
        }
        sound &= Mvb.isFrameSize((flags & Mvb.SLAVE) != 0, size - 1);
        packet[0] = (byte) (sound ? flags : flags | Mvb.DAMAGED);
        while (size <= Mvb.MASTER_DATA_BYTES) {
            packet[size++] = 0;
        }
        return size;
    }

    private static byte[] crcTable() {
        byte[] table = new byte[256];
        for (int i = 0; i < table.length; i++) {
            int crc = i;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x80) != 0 ? crc << 1 ^ POLYNOMIAL : crc << 1;
            }
            table[i] = (byte) crc;
        }
        return table;
    }
}
