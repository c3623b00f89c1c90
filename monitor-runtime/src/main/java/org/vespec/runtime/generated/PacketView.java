package org.vespec.runtime.generated;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketBatch;

/** The current packet, and the ways in which a monitor reads it. */
public abstract class PacketView {
    private static final int POOLED_LENGTHS = 2048;

    private final byte[][] copies = new byte[POOLED_LENGTHS][];
    private byte[] bytes = new byte[0];
    private int offset;
    private int length;
    private long number;
    private long copiedAt = -1;
    private long shortAt;
    private long shortPackets;

    PacketView() {}

    final void moveTo(byte[] packetBytes, int packetOffset, int packetLength) {
        // Storing a reference costs a write barrier, and a whole batch has one array.
        if (bytes != packetBytes) {
            bytes = packetBytes;
        }
        offset = packetOffset;
        length = packetLength;
        number++;
    }

    final void countPassedOver(int count) {
        number += count;
    }

    public final long packets() {
        return number;
    }

    public final long shortPackets() {
        return shortPackets;
    }

    protected final int packetLength() {
        return length;
    }

    /** What {@code data[index]} means in a spec, without a copy of the packet. */
    protected final byte byteAt(int index) {
        if (index < 0 || index >= length) {
            throw outside(index);
        }
        return bytes[offset + index];
    }

    private ArrayIndexOutOfBoundsException outside(int index) {
        return new ArrayIndexOutOfBoundsException("there is no byte " + index + " in a packet of " + length + " bytes");
    }

    /** The packet as an array of exactly its length. Later reads see what the spec's Java writes to it. */
    protected final byte[] packetBytes() {
        if (copiedAt != number) {
            byte[] copy = arrayOfPacketLength();
            System.arraycopy(bytes, offset, copy, 0, length);
            bytes = copy;
            offset = 0;
            copiedAt = number;
        }
        return bytes;
    }

    /** Longer packets, up to {@link PacketBatch#MAX_PACKET_BYTES}, are too rare and too large to keep an array each. */
    private byte[] arrayOfPacketLength() {
        if (length >= POOLED_LENGTHS) {
            return new byte[length];
        }
        if (copies[length] == null) {
            copies[length] = new byte[length];
        }
        return copies[length];
    }

    /** Whether the packet has this many bytes. One that has not is counted, once. */
    protected final boolean hasBytes(int count) {
        return length >= count || countAsShort();
    }

    private boolean countAsShort() {
        if (shortAt != number) {
            shortAt = number;
            shortPackets++;
        }
        return false;
    }

    /** An unsigned big-endian field of 1 to 64 bits, which {@link #hasBytes} has found to be there. */
    protected final long bits(int start, int count) {
        int first = start >>> 3;
        int last = (start + count - 1) >>> 3;
        int spare = -(start + count) & 7;
        long value = bytes[offset + first] & (0xff >>> (start & 7));
        if (first == last) {
            return value >>> spare;
        }
        for (int i = first + 1; i < last; i++) {
            value = value << 8 | bytes[offset + i] & 0xff;
        }
        return value << (8 - spare) | (bytes[offset + last] & 0xff) >>> spare;
    }

    /** A byte from 0 to 255, which {@link #hasBytes} has found to be there. */
    protected final int octet(int index) {
        return bytes[offset + index] & 0xff;
    }

    /** The same as {@link #bits} for whole bytes, the least significant first. */
    protected final long littleEndianBits(int start, int count) {
        return Long.reverseBytes(bits(start, count)) >>> (Long.SIZE - count);
    }

    /** Latin-1 text up to the first zero byte; {@code before} itself if the text has not changed. */
    protected final String text(int firstByte, int mostBytes, @Nullable String before) {
        int from = offset + firstByte;
        int count = 0;
        String known = before == null ? "" : before;
        boolean same = true;
        for (; count < mostBytes && bytes[from + count] != 0; count++) {
            same = same && count < known.length() && known.charAt(count) == (bytes[from + count] & 0xff);
        }
        return same && count == known.length() ? known : new String(bytes, from, count, StandardCharsets.ISO_8859_1);
    }

    /** Unsigned bytes; in {@code before} itself if that still holds them, since a history variable may share it. */
    protected final int[] octets(int firstByte, int count, int @Nullable [] before) {
        int[] values = before != null && before.length == count ? before : new int[count];
        for (int i = 0; i < count; i++) {
            int value = bytes[offset + firstByte + i] & 0xff;
            if (values[i] != value) {
                values = values == before ? values.clone() : values;
                values[i] = value;
            }
        }
        return values;
    }

    /** The same for single bits. */
    protected final boolean[] flags(int start, int count, boolean @Nullable [] before) {
        boolean[] values = before != null && before.length == count ? before : new boolean[count];
        for (int i = 0; i < count; i++) {
            boolean value = bits(start + i, 1) != 0;
            if (values[i] != value) {
                values = values == before ? values.clone() : values;
                values[i] = value;
            }
        }
        return values;
    }
}
