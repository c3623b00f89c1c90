package org.vespec.adapters.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Builds pcap and pcapng piece by piece, without our writers. */
public final class Captures {
    public static final ByteOrder LITTLE = ByteOrder.LITTLE_ENDIAN;

    private Captures() {}

    /** Shorts, integers and longs in the byte order; arrays as they are. */
    public static byte[] fields(ByteOrder order, Object... fields) {
        ByteBuffer buffer = ByteBuffer.allocate(Arrays.stream(fields)
                        .mapToInt(field -> field instanceof byte[] bytes ? bytes.length : 8)
                        .sum())
                .order(order);
        for (Object field : fields) {
            if (field instanceof Short value) {
                buffer.putShort(value);
            } else if (field instanceof Integer value) {
                buffer.putInt(value);
            } else if (field instanceof Long value) {
                buffer.putLong(value);
            } else {
                buffer.put((byte[]) field);
            }
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    public static byte[] pcapHeader(ByteOrder order, boolean nanos, int linkType) {
        return fields(order, nanos ? 0xa1b23c4d : 0xa1b2c3d4, (short) 2, (short) 4, 0L, 65_535, linkType);
    }

    public static byte[] pcapRecord(ByteOrder order, int seconds, int fraction, byte[] data) {
        return fields(order, seconds, fraction, data.length, data.length, data);
    }

    /** Frame n has the time n ns. */
    public static byte[] pcap(int linkType, byte[]... frames) {
        byte[][] parts = new byte[frames.length + 1][];
        parts[0] = pcapHeader(LITTLE, true, linkType);
        for (int i = 1; i < parts.length; i++) {
            parts[i] = pcapRecord(LITTLE, 0, i, frames[i - 1]);
        }
        return Bytes.join(parts);
    }

    public static byte[] block(ByteOrder order, int type, Object... fields) {
        byte[] body = padded(fields(order, fields));
        return fields(order, type, body.length + 12, body, body.length + 12);
    }

    public static byte[] section(ByteOrder order) {
        return block(order, 0x0a0d0d0a, 0x1a2b3c4d, (short) 1, (short) 0, -1L);
    }

    public static byte[] anInterface(ByteOrder order, int linkType, byte[]... options) {
        return block(order, 1, (short) linkType, (short) 0, 0, Bytes.join(options));
    }

    public static byte[] option(ByteOrder order, int code, byte[] value) {
        return fields(order, (short) code, (short) value.length, padded(value));
    }

    public static byte[] packetBlock(ByteOrder order, int id, long ticks, byte[] data, byte[]... options) {
        return block(
                order,
                6,
                id,
                (int) (ticks >>> 32),
                (int) ticks,
                data.length,
                data.length,
                padded(data),
                Bytes.join(options));
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
    }
}
