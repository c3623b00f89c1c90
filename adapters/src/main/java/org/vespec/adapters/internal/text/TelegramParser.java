package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.mvb.CheckOctets;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/** Parses a row of telegram CSV: a time, a master frame and a slave frame, with their check octets. */
final class TelegramParser {
    private static final int MASTER_FRAME_BYTES = Mvb.MASTER_DATA_BYTES + 1;

    private final Row row;
    private final Hex master = new Hex();
    private final Hex slave = new Hex();
    private byte[] packet = new byte[64];
    private long time;

    TelegramParser(Row row) {
        this.row = row;
    }

    void parseRow() throws MalformedException {
        if (row.filledColumns > 3 || row.columns < 2) {
            throw new MalformedException(
                    "telegram CSV has three columns (seconds, master frame, slave frame), not " + row.filledColumns);
        }
        time = hasTime() ? Timestamps.parse(row.text, row.start(0), row.end(0)) : 0;
        decode(1, master);
        decode(2, slave);
        if (master.length == 0 && slave.length == 0) {
            throw new MalformedException("this line has a time but no frame");
        }
        if (master.length != 0 && master.length != MASTER_FRAME_BYTES) {
            throw new MalformedException(Excerpts.quote(row.text, row.start(1), row.end(1))
                    + " is not a master frame, which has 6 hex digits with its check octet");
        }
    }

    private void decode(int column, Hex frame) throws MalformedException {
        frame.length = 0;
        if (!row.isEmpty(column)) {
            frame.decode(row.text, row.start(column), row.end(column));
        }
    }

    boolean hasTime() {
        return !row.isEmpty(0);
    }

    /** Whether the row could not as well be a line of a packet log with an empty column at its end. */
    boolean isSurelyTelegram() {
        return master.length > 0
                && (slave.length > 0 && hasTime()
                        || row.columns > 2
                                && CheckOctets.of(master.bytes, 0, Mvb.MASTER_DATA_BYTES) == (master.bytes[2] & 0xff));
    }

    void addTo(PacketBatch batch) {
        add(batch, 0, master);
        add(batch, Mvb.SLAVE, slave);
    }

    private void add(PacketBatch batch, int flags, Hex frame) {
        if (frame.length > 0) {
            if (packet.length < frame.length + 3) {
                packet = new byte[frame.length + 3];
            }
            batch.add(time, packet, 0, CheckOctets.toPacket(flags, frame.bytes, 0, frame.length, true, packet));
        }
    }
}
