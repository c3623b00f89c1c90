package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.mvb.CheckOctets;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/** The rows of telegram CSV: a time, a master frame and a slave frame, all with their check octets or all without. */
final class TelegramRows implements RowLayout {
    private final Row row;
    private final boolean hasCheckOctets;
    private final int unitDigits;
    private final PacketDelivery delivery;
    private final PacketDelivery.Place place;
    private final TimedOrNot timed;
    private final Hex master = new Hex();
    private final Hex slave = new Hex();
    private byte[] packet = new byte[64];

    TelegramRows(
            Row row,
            boolean hasCheckOctets,
            int unitDigits,
            PacketDelivery delivery,
            PacketDelivery.Place place,
            TimedOrNot timed) {
        this.row = row;
        this.hasCheckOctets = hasCheckOctets;
        this.unitDigits = unitDigits;
        this.delivery = delivery;
        this.place = place;
        this.timed = timed;
        delivery.traits.setFormat("telegram CSV");
        delivery.traits.addBlindSpot(Mvb.REPLY_DELAYS);
        if (!hasCheckOctets) {
            delivery.traits.addBlindSpot(Mvb.DAMAGED_FRAMES);
        }
    }

    /** Decodes the frames of a row, and gives its time; 0 if it has none. */
    static long parse(Row row, int unitDigits, Hex master, Hex slave) throws MalformedException {
        if (row.filledColumns > 3 || row.columns < 2) {
            throw new MalformedException(
                    "telegram CSV has three columns (seconds, master frame, slave frame), not " + row.filledColumns);
        }
        long time = row.isEmpty(0) ? 0 : Timestamps.parse(row.text, row.start(0), row.end(0), unitDigits);
        master.decode(row, 1);
        slave.decode(row, 2);
        if (master.length == 0 && slave.length == 0) {
            throw new MalformedException("this line has a time but no frame");
        }
        return time;
    }

    @Override
    public boolean read(PacketBatch batch) throws MalformedException {
        long time = parse(row, unitDigits, master, slave);
        if (master.length != 0 && master.length != Mvb.MASTER_DATA_BYTES + (hasCheckOctets ? 1 : 0)) {
            throw new MalformedException(Excerpts.quote(row.cell(1)) + " is not a master frame, which has "
                    + (hasCheckOctets
                            ? "6 hex digits with its check octet"
                            : "4 hex digits in this file, without its check octet"));
        }
        if (!timed.admit(batch, !row.isEmpty(0))) {
            return false;
        }
        delivery.writtenStep(Timestamps.writtenStep(row.text, row.start(0), row.end(0), unitDigits));
        add(batch, time, 0, master);
        add(batch, time, Mvb.SLAVE, slave);
        return true;
    }

    private void add(PacketBatch batch, long time, int flags, Hex frame) {
        if (frame.length == 0) {
            return;
        }
        if (packet.length < frame.length + 3) {
            packet = new byte[frame.length + 3];
        }
        int length = hasCheckOctets
                ? CheckOctets.toPacket(flags, frame.bytes, 0, frame.length, true, packet)
                : Mvb.toPacket(flags, frame.bytes, frame.length, packet);
        delivery.add(batch, time, packet, 0, length, place);
    }
}
