package org.vespec.adapters.internal.pcap;

import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.runtime.internal.PacketBatch;

/** What the options of pcapng's packet and statistics blocks say: losses, checksums, and our clock readings. */
final class PacketNotes {
    private static final String DROPPED = "packets that the capturing program dropped";
    private static final long NONE = -1;

    /** More is a writer's way to say that it does not know. */
    private static final long MOST_DROPS = 1L << 40;

    private final PacketDelivery delivery;

    /** A packet is read again after its batch has been handed on, and must not count twice. */
    private long countedOffset = NONE;

    private long readingOfPacket = NONE;

    /** The reading in the last packet's comment, until a statistics block shows that it is not the only copy. */
    private long reading = NONE;

    PacketNotes(PacketDelivery delivery) {
        this.delivery = delivery;
    }

    void beforePacket(CaptureInterface source, BlockOptions options, long time, long drops, long offset)
            throws MalformedException {
        if (offset == countedOffset) {
            return;
        }
        countedOffset = offset;
        readingOfPacket = NONE;
        while (options.next()) {
            if (options.is(Pcapng.OPTION_DROP_COUNT, Long.BYTES)) {
                drops = options.longValue();
            } else if (options.is(Pcapng.OPTION_FLAGS, Integer.BYTES) && (options.intValue() >> 5 & 15) != 0) {
                source.link.setChecksumBytes(options.intValue() >> 5 & 15);
            }
            for (String note : options.notes()) {
                if (note.equals(SourceTraits.LOST_NOTE)) {
                    delivery.lost(SourceTraits.NOTED_LOSSES, 1);
                } else if (note.startsWith(SourceTraits.CLOCK_AFTER_NOTE) && delivery.traits.isTimed()) {
                    long after = Timestamps.parse(note.substring(SourceTraits.CLOCK_AFTER_NOTE.length()));
                    readingOfPacket = time + Math.min(after, Long.MAX_VALUE - time);
                }
            }
        }
        dropped(source, drops);
    }

    void afterPacket() {
        reading = readingOfPacket;
    }

    /** Statistics count from the start of the capture, and do not say where the drops were. */
    void statistics(CaptureInterface source, BlockOptions options) {
        long total = 0;
        while (options.next()) {
            if (options.is(Pcapng.OPTION_INTERFACE_DROPS, Long.BYTES)
                    || options.is(Pcapng.OPTION_SYSTEM_DROPS, Long.BYTES)) {
                total += Long.compareUnsigned(options.longValue(), MOST_DROPS) < 0 ? options.longValue() : 0;
            }
        }
        dropped(source, total - source.drops);
    }

    void reading(PacketBatch batch, long time) {
        reading = NONE;
        delivery.clock(batch, time);
    }

    boolean hasReading() {
        return reading != NONE;
    }

    /**
     * Ends the batch with the reading from a comment, if there is one; true if the batch must be handed on. A packet
     * from before the reading comes from a recording that was merged in, and shows that the bus was not silent.
     */
    boolean deliverReading(PacketBatch batch, long nextTime) {
        if (reading == NONE || nextTime < reading) {
            reading = NONE;
            return false;
        }
        if (delivery.traits.announce(batch)) {
            reading(batch, reading);
        }
        return true;
    }

    private void dropped(CaptureInterface source, long count) {
        if (count > 0 && count < MOST_DROPS && source.link.isOfInterest()) {
            source.drops += count;
            delivery.lost(DROPPED, count);
        }
    }
}
