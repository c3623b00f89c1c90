package org.vespec.runtime.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Consecutive packets of one input, as parallel arrays. Fields are open because readers fill them in their inner
 * loops; a reader may read file content straight into {@link #bytes} and point at the packets where they lie.
 */
public final class PacketBatch {
    /** The longest packet that any source delivers. */
    public static final int MAX_PACKET_BYTES = 262_144;

    public static final long NO_CLOCK = -1;

    /** A source may replace the arrays with larger ones. */
    public byte[] bytes;

    public int[] offsets;
    public int[] lengths;

    /** Nanoseconds, never negative; 0 if the input has no times. */
    public long[] times;

    public int count;

    /** The input that these packets come from. A new object marks the start of the next file. */
    public InputInfo input = InputInfo.NONE;

    /** A clock reading taken after the last packet, at which deadlines pass; or {@link #NO_CLOCK}. */
    public long clock = NO_CLOCK;

    /** The indices of the packets before which the source lost frames; {@link #count} for a loss after the last. */
    public BitSet losses = new BitSet();

    public PacketBatch(int packetCapacity, int byteCapacity) {
        bytes = new byte[byteCapacity];
        offsets = new int[packetCapacity];
        lengths = new int[packetCapacity];
        times = new long[packetCapacity];
    }

    public void clear() {
        count = 0;
        clock = NO_CLOCK;
        losses.clear();
    }

    /** Whether the batch has reached its usual size, and should be handed on. */
    public boolean isFull() {
        return count == offsets.length || end() >= bytes.length;
    }

    /** Copies a packet in after the last one, and grows if it must. */
    public void add(long time, byte[] packet, int offset, int length) {
        int at = end();
        if (at + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, at + at / 8 + length);
        }
        if (count == offsets.length) {
            int capacity = count + count / 8 + 2;
            offsets = Arrays.copyOf(offsets, capacity);
            lengths = Arrays.copyOf(lengths, capacity);
            times = Arrays.copyOf(times, capacity);
        }
        System.arraycopy(packet, offset, bytes, at, length);
        offsets[count] = at;
        lengths[count] = length;
        times[count] = time;
        count++;
    }

    /** A copy of one packet. */
    public byte[] packet(int index) {
        return Arrays.copyOfRange(bytes, offsets[index], offsets[index] + lengths[index]);
    }

    private int end() {
        return count == 0 ? 0 : offsets[count - 1] + lengths[count - 1];
    }
}
