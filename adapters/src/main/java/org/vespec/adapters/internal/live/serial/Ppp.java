package org.vespec.adapters.internal.live.serial;

import java.io.ByteArrayOutputStream;

/**
 * The UART-PPP format. Between two 7E flags, with 7E and 7D escaped: 21, a size code from 0 to 4, the port in 16 bits,
 * its data, and the CRC-16/X-25 of all those, low byte first.
 */
public final class Ppp {
    static final int FLAG = 0x7E;
    static final int ESCAPE = 0x7D;
    static final int ESCAPED_BIT = 0x20;
    static final int PORT_VALUE = 0x21;
    public static final int LARGEST_SIZE_CODE = 4;
    static final int HEADER_BYTES = 4;
    static final int CRC_BYTES = 2;
    static final int LONGEST_BODY = HEADER_BYTES + (2 << LARGEST_SIZE_CODE) + CRC_BYTES;
    static final int LONGEST_FRAME = 2 * LONGEST_BODY + 2;

    private static final int REFLECTED_POLYNOMIAL = 0x8408;

    private Ppp() {}

    public static int crc(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) * REFLECTED_POLYNOMIAL);
            }
        }
        return crc ^ 0xFFFF;
    }

    /** The frame for a port whose data starts at the offset. */
    public static byte[] encode(int sizeCode, int port, byte[] data, int offset) {
        int length = HEADER_BYTES + (2 << sizeCode);
        byte[] body = new byte[length + CRC_BYTES];
        body[0] = PORT_VALUE;
        body[1] = (byte) sizeCode;
        body[2] = (byte) (port >> 8);
        body[3] = (byte) port;
        System.arraycopy(data, offset, body, HEADER_BYTES, 2 << sizeCode);
        int crc = crc(body, length);
        body[length] = (byte) crc;
        body[length + 1] = (byte) (crc >> 8);

        ByteArrayOutputStream frame = new ByteArrayOutputStream(LONGEST_FRAME);
        frame.write(FLAG);
        for (byte b : body) {
            if (b == FLAG || b == ESCAPE) {
                frame.write(ESCAPE);
                frame.write(b ^ ESCAPED_BIT);
            } else {
                frame.write(b);
            }
        }
        frame.write(FLAG);
        return frame.toByteArray();
    }
}
