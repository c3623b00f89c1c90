package org.vespec.adapters.internal.live.play;

import java.io.Closeable;
import java.io.IOException;
import org.vespec.adapters.internal.live.serial.Ppp;
import org.vespec.adapters.internal.mvb.Mvb;

/** Sends each sound, answered process-data poll as a {@link Ppp} frame. The format holds nothing else. */
final class PppPlayTarget extends PlayTarget {
    private static final int NO_POLL = -1;

    private int sizeCode = NO_POLL;
    private int port;

    PppPlayTarget(Wire wire, Closeable line) {
        super(wire, line);
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        int polled = sizeCode;
        sizeCode = NO_POLL;
        skipped++;
        if (length <= Mvb.MASTER_DATA_BYTES || Mvb.isDamaged(bytes, offset)) {
            return;
        }
        if (!Mvb.isSlave(bytes, offset)) {
            sizeCode = Mvb.fcode(bytes, offset) <= Ppp.LARGEST_SIZE_CODE ? Mvb.fcode(bytes, offset) : NO_POLL;
            port = Mvb.address(bytes, offset);
        } else if (polled != NO_POLL && length - 1 == Mvb.replyBytes(polled)) {
            byte[] frame = Ppp.encode(polled, port, bytes, offset + 1);
            wire.send(frame, 0, frame.length);
            // The poll and this reply were carried after all.
            skipped -= 2;
        }
    }
}
