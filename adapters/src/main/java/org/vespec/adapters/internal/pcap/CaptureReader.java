package org.vespec.adapters.internal.pcap;

import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.adapters.internal.io.Words;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;

/**
 * What pcap and pcapng share: records that state their own size. Runs of ordinary USER0 records are handed on where
 * they lie; every other record takes the general path, which copies its packet.
 */
abstract class CaptureReader implements PacketSource, PacketDelivery.Place {
    /** Short runs get a loop compiled within the first thousands of records. */
    private static final int SHORT_RUN = 32;

    /** Long ones cost less once that is done. */
    private static final int LONG_RUN = 1024;

    private static final long WARM_UP_BYTES = 4 << 20;

    final InputWindow input;
    final int udpPort;
    final PacketDelivery delivery;
    final SourceListener listener;
    final SourceTraits traits;
    boolean bigEndian;

    private final int headerBytes;
    /** Whether an interface of the file has MVB frames. Frames of any other are then other traffic, on other clocks. */
    boolean hasMvb;

    private boolean previewed;
    private boolean tookFramesWhole;
    private boolean warnedOfMix;
    private long otherTraffic;

    /** @param headerBytes so many bytes of any record tell its size */
    CaptureReader(InputWindow input, String format, int headerBytes, int udpPort, PacketDelivery delivery) {
        this.input = input;
        this.traits = delivery.traits;
        traits.setFormat(format);
        this.headerBytes = headerBytes;
        this.udpPort = udpPort;
        this.delivery = delivery;
        this.listener = delivery.listener;
    }

    /** The size of the record at the input's position, of which the header is in the buffer. */
    abstract int recordBytes() throws UnreadableException;

    /** Points the empty batch at the ordinary records from the input's position on, if any, and passes them. */
    abstract void takeInPlace(PacketBatch batch);

    /** Reads the record at the input's position; false if the batch must be handed on, and the record read again. */
    abstract boolean take(PacketBatch batch, int size) throws MalformedException, UnreadableException;

    /** Whether one of the frames that lie in the buffer is of Ethernet type 0xC001. */
    abstract boolean previewHasMvb();

    @Override
    public final boolean fill(PacketBatch batch) throws UnreadableException {
        try {
            return read(batch);
        } finally {
            if (otherTraffic > 0) {
                listener.counted(LinkDecoder.OTHER_TRAFFIC, otherTraffic);
                otherTraffic = 0;
            }
        }
    }

    private boolean read(PacketBatch batch) throws UnreadableException {
        do {
            int size = input.remaining() < headerBytes ? headerBytes : recordBytes();
            if (input.remaining() < size) {
                if (batch.count > 0) {
                    return true;
                }
                if (!input.readMore()) {
                    return end(batch);
                }
                continue;
            }
            if (batch.count == 0 && delivery.allowsRun() && input.canTradeWith(batch)) {
                takeInPlace(batch);
                if (batch.count > 0) {
                    delivery.tookRun(batch, 0);
                    input.tradeWith(batch);
                    return true;
                }
            }
            try {
                if (!take(batch, size)) {
                    return true;
                }
            } catch (MalformedException e) {
                delivery.unreadable(place(), e.reason());
            }
            input.position += size;
        } while (!batch.isFull() && batch.clock == PacketBatch.NO_CLOCK);
        return true;
    }

    /** The input has ended; true if the empty batch has been given something after all. */
    boolean end(PacketBatch batch) throws UnreadableException {
        if (input.remaining() > 0) {
            throw new UnreadableException(
                    input.place(), "the file is cut short, " + input.remaining() + " bytes into this record");
        }
        return false;
    }

    /** Adds the packet that a frame holds, if any; false if the batch must be handed on first. */
    final boolean deliver(PacketBatch batch, LinkDecoder link, long time, int at, int captured, int wireLength)
            throws MalformedException {
        if (!previewed && link.takesFramesWhole()) {
            previewed = true;
            hasMvb |= previewHasMvb();
        }
        if (hasMvb) {
            link.expectMvb();
        }
        boolean isPacket = link.decode(time, input.buffer, at, captured, wireLength);
        hasMvb |= link.carriesMvb();
        link.describe(traits);
        if (link.lostFrames() > 0) {
            delivery.lost(link.lossPhrase(), link.lostFrames());
        }
        if (!isPacket) {
            otherTraffic++;
            return true;
        }
        if (link.takesFramesWhole()) {
            tookFramesWhole = true;
        } else if (tookFramesWhole && link.carriesMvb() && !warnedOfMix) {
            warnedOfMix = true;
            listener.notice(place() + ": MVB frames start here, and the other frames before them were taken"
                    + " as packets; keep only eth.type == 0xc001 in Wireshark to leave those out");
        }
        if (!traits.announce(batch)) {
            return false;
        }
        delivery.add(batch, traits.isTimed() ? link.time() : 0, link.bytes(), link.offset(), link.length(), this);
        return true;
    }

    @Override
    public final String place() {
        return input.place();
    }

    /** The count up to which the next run may fill a batch. */
    final int runGoal(PacketBatch batch) {
        return Math.min(batch.count + (input.offset() < WARM_UP_BYTES ? SHORT_RUN : LONG_RUN), batch.offsets.length);
    }

    final UnreadableException corrupt(String what) {
        return new UnreadableException(input.place(), what + "; the file is corrupt, and the rest is not read");
    }

    final int intAt(int at) {
        int value = Words.getInt(input.buffer, at);
        return bigEndian ? Integer.reverseBytes(value) : value;
    }

    final long unsignedIntAt(int at) {
        return intAt(at) & 0xffff_ffffL;
    }

    final int unsignedShortAt(int at) {
        return bigEndian ? intAt(at) >>> 16 : intAt(at) & 0xffff;
    }

    @Override
    public final void close() {}
}
