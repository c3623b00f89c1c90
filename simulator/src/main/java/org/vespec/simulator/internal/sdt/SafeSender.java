package org.vespec.simulator.internal.sdt;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Puts the version, a counter and a CRC after its data. The CRC starts from a number that stands for the sender. */
final class SafeSender {
    static final int TRAILER_BYTES = 6;

    private static final int POLYNOMIAL = 0xF4ACFB13;
    private static final int PROTOCOL_VERSION = 2;
    private static final int CONSIST_BYTES = 16;

    private final int sid;
    private int counter;

    SafeSender(int smi, String consist, int topography, int firstCounter) {
        byte[] identity = ByteBuffer.allocate(32)
                .putInt(smi)
                .putInt(PROTOCOL_VERSION)
                .put(Arrays.copyOf(consist.getBytes(StandardCharsets.ISO_8859_1), CONSIST_BYTES))
                .putInt(topography)
                .array();
        sid = crc(0xFFFFFFFF, identity, identity.length);
        counter = firstCounter;
    }

    int sid() {
        return sid;
    }

    /** The content of the port, which is {@link #TRAILER_BYTES} longer than the data. */
    byte[] secure(byte[] data, int version) {
        ByteBuffer port = ByteBuffer.allocate(data.length + TRAILER_BYTES)
                .put(data)
                .put((byte) (version << 4))
                .put((byte) counter++);
        return port.putInt(crc(sid, port.array(), port.position())).array();
    }

    void skip(int numbers) {
        counter += numbers;
    }

    private static int crc(int start, byte[] bytes, int length) {
        int crc = start;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] << 24;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = crc < 0 ? crc << 1 ^ POLYNOMIAL : crc << 1;
            }
        }
        return crc;
    }
}
