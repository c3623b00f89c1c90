package org.vespec.adapters.internal.pcap;

import org.vespec.adapters.internal.io.ClockJumps;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.adapters.internal.io.Words;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Reads pcap in either byte order, with microseconds or nanoseconds. Files joined end to end are read as one. */
public final class PcapReader extends CaptureReader {
    static final int NANOSECOND_MAGIC = 0xa1b23c4d;

    private static final int MICROSECOND_MAGIC = 0xa1b2c3d4;

    /** If the link type has this bit, its top four give the length of each frame's checksum, in words of 16 bits. */
    private static final int STATES_CHECKSUM = 1 << 26;

    private static final int FILE_HEADER_BYTES = 24;

    /** Seconds, their fraction, the captured length and the length on the wire. */
    private static final int RECORD_HEADER_BYTES = 16;

    private LinkDecoder link = new LinkDecoder(-1, 0);
    private int nanosPerTick;

    private PcapReader(InputWindow input, int udpPort, PacketDelivery delivery) {
        super(input, "pcap", RECORD_HEADER_BYTES, udpPort, delivery);
    }

    public static PacketSource open(InputWindow input, int udpPort, PacketDelivery delivery)
            throws UnreadableException {
        PcapReader reader = new PcapReader(input, udpPort, delivery);
        if (!input.require(4) || !reader.isAtMagic()) {
            throw new UnreadableException(input.name, "this is not a pcap file");
        }
        return reader;
    }

    private boolean isAtMagic() {
        int word = Words.getInt(input.buffer, input.position);
        return isMagic(word) || isMagic(Integer.reverseBytes(word));
    }

    private static boolean isMagic(int word) {
        return word == NANOSECOND_MAGIC || word == MICROSECOND_MAGIC;
    }

    /** A later file's header has zeros where a record has its length. */
    private boolean isAtFileHeader() {
        return nanosPerTick == 0 || intAt(input.position + 8) == 0 && isAtMagic();
    }

    @Override
    int recordBytes() throws UnreadableException {
        if (isAtFileHeader()) {
            return FILE_HEADER_BYTES;
        }
        int at = input.position;
        long captured = unsignedIntAt(at + 8);
        if (captured > PacketBatch.MAX_PACKET_BYTES) {
            throw corrupt(
                    "this record claims " + captured + " bytes, and the limit is " + PacketBatch.MAX_PACKET_BYTES);
        }
        if (captured > unsignedIntAt(at + 12)) {
            throw corrupt("this record claims more bytes than its frame had");
        }
        if ((Words.getLong(input.buffer, at) | Words.getLong(input.buffer, at + 8)) == 0) {
            throw corrupt("there are zeros in place of a record");
        }
        return RECORD_HEADER_BYTES + (int) captured;
    }

    @Override
    void takeInPlace(PacketBatch batch) {
        for (int before = -1; link.isPlain() && !bigEndian && batch.count > before; ) {
            before = batch.count;
            // The buffer's slack allows reading a header that has not come. Such a record fails the test of its length.
            long second = unsignedIntAt(input.position) * Timestamps.SECOND;
            long time = second + unsignedIntAt(input.position + 4) * nanosPerTick;
            if (ClockJumps.margin(before == 0 ? delivery.previousTime() : batch.times[before - 1], time) >= 0) {
                takeRun(batch, runGoal(batch), second);
            }
        }
    }

    /** Takes records of one second, in the order of their times. */
    private void takeRun(PacketBatch batch, int goal, long second) {
        byte[] buffer = input.buffer;
        int[] offsets = batch.offsets;
        int[] lengths = batch.lengths;
        long[] times = batch.times;
        long lastHeader = (long) input.limit - RECORD_HEADER_BYTES;
        long tick = nanosPerTick;
        long lastFraction = Timestamps.SECOND / tick;
        int at = input.position;
        long origin = Words.getLong(buffer, at) << 32;
        long previous = 0;
        int count = batch.count;
        for (; count < goal; count++) {
            // In any other second, this is far out of range.
            long fraction = Long.rotateLeft(Words.getLong(buffer, at), 32) - origin;
            long sizes = Words.getLong(buffer, at + 8);
            long length = sizes >>> 32;
            // One test for all: a branch that is first taken late would make the JIT compiler start again.
            if ((fraction - previous
                            | lastFraction - fraction
                            | length - 1
                            | lastHeader - at - length
                            | -(length ^ sizes & 0xffff_ffffL))
                    < 0) {
                break;
            }
            offsets[count] = at + RECORD_HEADER_BYTES;
            lengths[count] = (int) length;
            times[count] = second + fraction * tick;
            previous = fraction;
            at += RECORD_HEADER_BYTES + (int) sizes;
        }
        batch.count = count;
        input.position = at;
    }

    @Override
    boolean take(PacketBatch batch, int size) throws MalformedException, UnreadableException {
        int at = input.position;
        if (isAtFileHeader()) {
            readFileHeader(at);
            return true;
        }
        long nanos = unsignedIntAt(at + 4) * nanosPerTick;
        // Some writers round up to a whole second without carrying.
        if (nanos > Timestamps.SECOND) {
            throw new MalformedException("the fraction of this record's time is more than a second");
        }
        long time = unsignedIntAt(at) * Timestamps.SECOND + nanos;
        return deliver(batch, link, time, at + RECORD_HEADER_BYTES, size - RECORD_HEADER_BYTES, intAt(at + 12));
    }

    private void readFileHeader(int at) throws UnreadableException {
        bigEndian = !isMagic(Words.getInt(input.buffer, at));
        nanosPerTick = intAt(at) == NANOSECOND_MAGIC ? 1 : 1000;
        if (unsignedShortAt(at + 4) != 2) {
            throw new UnreadableException(input.place(), "pcap version " + unsignedShortAt(at + 4) + " is not known");
        }
        int linkType = intAt(at + 20);
        link = new LinkDecoder(linkType & 0xffff, udpPort);
        if ((linkType & STATES_CHECKSUM) != 0) {
            link.setChecksumBytes(2 * (linkType >>> 28));
        }
        hasMvb = false;
    }

    @Override
    boolean previewHasMvb() {
        for (int at = input.position + RECORD_HEADER_BYTES; at <= input.limit; ) {
            long captured = unsignedIntAt(at - 8);
            if (captured > input.limit - at) {
                return false;
            }
            if (link.isMvb(input.buffer, at, (int) captured)) {
                return true;
            }
            at += (int) captured + RECORD_HEADER_BYTES;
        }
        return false;
    }
}
