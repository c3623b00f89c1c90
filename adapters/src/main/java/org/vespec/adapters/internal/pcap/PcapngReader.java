package org.vespec.adapters.internal.pcap;

import static org.vespec.adapters.internal.pcap.Pcapng.FRAME_BYTES;
import static org.vespec.adapters.internal.pcap.Pcapng.PACKET_DATA_AT;
import static org.vespec.adapters.internal.pcap.Pcapng.padded;

import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.io.ClockJumps;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.adapters.internal.io.Words;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Reads pcapng: any number of sections and interfaces, and all three kinds of packet block. */
public final class PcapngReader extends CaptureReader {
    private static final int MAX_BLOCK_BYTES = 16 << 20;
    private static final int MAX_INTERFACES = 65_536;

    private final List<CaptureInterface> interfaces = new ArrayList<>();
    private final BlockOptions options = new BlockOptions(this);
    private final PacketNotes notes;
    private boolean hasPackets;
    private long latestTime;

    private PcapngReader(InputWindow input, int udpPort, PacketDelivery delivery) {
        super(input, "pcapng", FRAME_BYTES, udpPort, delivery);
        notes = new PacketNotes(delivery);
    }

    public static PacketSource open(InputWindow input, int udpPort, PacketDelivery delivery)
            throws UnreadableException {
        if (!input.require(4) || Words.getInt(input.buffer, input.position) != Pcapng.SECTION) {
            throw new UnreadableException(input.name, "this is not a pcapng file");
        }
        return new PcapngReader(input, udpPort, delivery);
    }

    @Override
    int recordBytes() throws UnreadableException {
        int at = input.position;
        if (intAt(at) == Pcapng.SECTION) {
            bigEndian = Words.getInt(input.buffer, at + 8) != Pcapng.BYTE_ORDER_MAGIC;
            if (intAt(at + 8) != Pcapng.BYTE_ORDER_MAGIC) {
                throw corrupt("this section does not state its byte order");
            }
        }
        long size = unsignedIntAt(at + 4);
        if (size > MAX_BLOCK_BYTES) {
            throw corrupt("this block claims " + size + " bytes, and the limit is " + MAX_BLOCK_BYTES);
        }
        if (size < FRAME_BYTES || size % 4 != 0) {
            throw corrupt("no block can have " + size + " bytes");
        }
        return (int) size;
    }

    @Override
    void takeInPlace(PacketBatch batch) {
        int at = input.position;
        int id = intAt(at + 8);
        if (intAt(at) != Pcapng.PACKET
                || id < 0
                || id >= interfaces.size()
                || !traits.isTimed()
                || notes.hasReading()) {
            return;
        }
        long nanosPerTick = interfaces.get(id).plainNanosPerTick();
        if (nanosPerTick == 0 || bigEndian) {
            return;
        }
        for (int goal = 0; batch.count == goal && goal < batch.offsets.length; ) {
            goal = runGoal(batch);
            takeRun(batch, goal, id, nanosPerTick);
        }
        if (batch.count > 0) {
            hasPackets = true;
            latestTime = batch.times[batch.count - 1];
        }
    }

    /** Takes packet blocks without options, in the order of their times. */
    private void takeRun(PacketBatch batch, int goal, int id, long nanosPerTick) {
        byte[] buffer = input.buffer;
        int[] offsets = batch.offsets;
        int[] lengths = batch.lengths;
        long[] times = batch.times;
        int limit = input.limit;
        long lastTicks = Long.MAX_VALUE / nanosPerTick;
        int at = input.position;
        int count = batch.count;
        long previous = count == 0 ? delivery.previousTime() : times[count - 1];
        for (; count < goal; count++) {
            // The buffer's slack allows reading a header that has not come. Such a block fails the test of its size.
            long head = Words.getLong(buffer, at);
            long ticks = Long.rotateLeft(Words.getLong(buffer, at + 12), 32);
            long sizes = Words.getLong(buffer, at + 20);
            long size = head >>> 32;
            long length = sizes >>> 32;
            long nanos = ticks * nanosPerTick;
            int sizeAgain = Words.getInt(buffer, at + Math.min((int) size - 4 & Integer.MAX_VALUE, limit - at));
            long differences = (int) head ^ Pcapng.PACKET
                    | Words.getInt(buffer, at + 8) ^ id
                    | sizeAgain ^ size
                    | size ^ PACKET_DATA_AT + 4 + (length + 3 & ~3)
                    | length ^ (int) sizes;
            long margins = limit - at - size | PacketBatch.MAX_PACKET_BYTES - length | ticks | lastTicks - ticks;
            // One test for all: a branch that is first taken late would make the JIT compiler start again.
            if ((differences | -differences | margins | ClockJumps.margin(previous, nanos)) < 0) {
                break;
            }
            offsets[count] = at + PACKET_DATA_AT;
            lengths[count] = (int) length;
            times[count] = nanos;
            previous = nanos;
            at += (int) size;
        }
        batch.count = count;
        input.position = at;
    }

    @Override
    boolean take(PacketBatch batch, int size) throws MalformedException, UnreadableException {
        int at = input.position;
        int end = at + size - 4;
        if (intAt(end) != size) {
            throw corrupt("the two sizes of this block differ");
        }
        switch (intAt(at)) {
            case Pcapng.SECTION -> readSection(at, end);
            case Pcapng.INTERFACE -> readInterface(at, end);
            case Pcapng.PACKET -> {
                return readPacket(batch, unsignedIntAt(at + 8), at, end);
            }
            case Pcapng.OBSOLETE_PACKET -> {
                return readPacket(batch, unsignedShortAt(at + 8), at, end);
            }
            case Pcapng.SIMPLE_PACKET -> {
                return readSimplePacket(batch, at, end);
            }
            case Pcapng.STATISTICS -> {
                return readStatistics(batch, at, end);
            }
            default -> {
                // Names, keys and the like hold no packets.
            }
        }
        return true;
    }

    private void readSection(int at, int end) throws UnreadableException {
        if (end - at < 24) {
            throw corrupt("this section header is too short");
        }
        if (unsignedShortAt(at + 12) != 1) {
            throw new UnreadableException(
                    input.place(), "pcapng version " + unsignedShortAt(at + 12) + " is not known");
        }
        interfaces.clear();
        hasMvb = false;
    }

    private void readInterface(int at, int end) throws MalformedException, UnreadableException {
        if (end - at < 16) {
            throw corrupt("this description of an interface is too short");
        }
        if (interfaces.size() == MAX_INTERFACES) {
            throw corrupt("this section has more than " + MAX_INTERFACES + " interfaces");
        }
        CaptureInterface added =
                new CaptureInterface(new LinkDecoder(unsignedShortAt(at + 8), udpPort), unsignedIntAt(at + 12));
        interfaces.add(added);
        List<String> ours = new ArrayList<>();
        for (options.start(at + 16, end); options.next(); ) {
            if (options.is(Pcapng.OPTION_TIME_RESOLUTION, 1)) {
                added.setResolution(options.byteValue());
            } else if (options.is(Pcapng.OPTION_TIME_OFFSET, Long.BYTES)) {
                added.offsetSeconds = options.longValue();
            } else if (options.is(Pcapng.OPTION_CHECKSUM_LENGTH, 1)) {
                // The standard says bits, and gives an example in bytes. Writers do either.
                added.link.setChecksumBytes(
                        options.byteValue() < Byte.SIZE ? options.byteValue() : options.byteValue() / Byte.SIZE);
            }
            ours.addAll(options.notes());
        }
        if (options.ranPastBlock()) {
            throw corrupt("an option of this interface runs past its block");
        }
        if (added.link.isPlain()) {
            delivery.writtenStep(Math.max(1, added.nanosPerTick()));
        }
        added.isOurs = !ours.isEmpty();
        hasMvb |= added.link.isPlain();
        for (String note : ours) {
            traits.read(note);
        }
    }

    private boolean readPacket(PacketBatch batch, long id, int at, int end) throws MalformedException {
        if (end - at < PACKET_DATA_AT) {
            throw new MalformedException("this packet block is too short");
        }
        CaptureInterface source = source(id);
        int captured = checkedLength(unsignedIntAt(at + 20), end - at - PACKET_DATA_AT);
        latestTime = source.nanos(ticksAt(at + 12));
        hasPackets = true;
        if (notes.deliverReading(batch, latestTime)) {
            return false;
        }
        options.start(at + PACKET_DATA_AT + padded(captured), end);
        int oldDrops = intAt(at) == Pcapng.OBSOLETE_PACKET ? unsignedShortAt(at + 10) : 0;
        notes.beforePacket(source, options, latestTime, oldDrops == 0xffff ? 0 : oldDrops, input.offset());
        if (!deliver(batch, source.link, latestTime, at + PACKET_DATA_AT, captured, intAt(at + 24))) {
            return false;
        }
        notes.afterPacket();
        return true;
    }

    @Override
    boolean end(PacketBatch batch) throws UnreadableException {
        return notes.deliverReading(batch, Long.MAX_VALUE) || super.end(batch);
    }

    /** Such a block has no time. If the file starts with one it is untimed; else it has the time of the one before. */
    private boolean readSimplePacket(PacketBatch batch, int at, int end) throws MalformedException {
        CaptureInterface source = source(0);
        long wireLength = unsignedIntAt(at + 8);
        int captured = checkedLength(
                source.snapLength == 0 ? wireLength : Math.min(wireLength, source.snapLength), end - at - 12);
        if (!hasPackets) {
            traits.setTimed(false);
        }
        hasPackets = true;
        boolean taken = deliver(batch, source.link, latestTime, at + 12, captured, intAt(at + 8));
        if (taken && traits.isTimed()) {
            listener.counted("packets without a time given that of the packet before", 1);
        }
        return taken;
    }

    private boolean readStatistics(PacketBatch batch, int at, int end) throws MalformedException {
        long id = unsignedIntAt(at + 8);
        if (end - at < 20 || id >= interfaces.size()) {
            return true;
        }
        if (!traits.announce(batch)) {
            return false;
        }
        options.start(at + 20, end);
        notes.statistics(source(id), options);
        // Other programs write statistics too, but their times need not come from the clock of the packets.
        if (source(id).isOurs && traits.isTimed()) {
            notes.reading(batch, source(id).nanos(ticksAt(at + 12)));
        }
        return true;
    }

    private static int checkedLength(long length, int room) throws MalformedException {
        if (length > room) {
            throw new MalformedException("this packet claims " + length + " bytes, more than its block holds");
        }
        if (length > PacketBatch.MAX_PACKET_BYTES) {
            throw new MalformedException(
                    "this packet has " + length + " bytes, and the limit is " + PacketBatch.MAX_PACKET_BYTES);
        }
        return (int) length;
    }

    private CaptureInterface source(long id) throws MalformedException {
        if (id >= interfaces.size()) {
            throw new MalformedException("this packet comes from interface " + id + ", which is not described");
        }
        return interfaces.get((int) id);
    }

    private long ticksAt(int at) {
        return (long) intAt(at) << 32 | unsignedIntAt(at + 4);
    }

    @Override
    boolean previewHasMvb() {
        // An interface may be described only just before its first frame.
        LinkDecoder ethernet = new LinkDecoder(LinkDecoder.ETHERNET, 0);
        for (int at = input.position; at + PACKET_DATA_AT <= input.limit; at += intAt(at + 4)) {
            long size = unsignedIntAt(at + 4);
            if (size < FRAME_BYTES || size > input.limit - at || intAt(at) == Pcapng.SECTION) {
                return false;
            }
            if (intAt(at) == Pcapng.PACKET && unsignedIntAt(at + 20) <= size - PACKET_DATA_AT) {
                LinkDecoder link =
                        unsignedIntAt(at + 8) < interfaces.size() ? interfaces.get(intAt(at + 8)).link : ethernet;
                if (link.isMvb(input.buffer, at + PACKET_DATA_AT, intAt(at + 20))) {
                    return true;
                }
            }
        }
        return false;
    }
}
