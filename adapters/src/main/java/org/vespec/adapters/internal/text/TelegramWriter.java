package org.vespec.adapters.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.io.FormatWriter;
import org.vespec.adapters.internal.io.RecordBuffer;
import org.vespec.adapters.internal.mvb.CheckOctets;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.InputInfo;

/** Writes telegram CSV. A damaged frame gets a wrong check octet, and a reply with no poll a row of its own. */
public final class TelegramWriter extends TextWriter {
    private final byte[] frame = new byte[CheckOctets.frameBytes(Mvb.MAX_DATA_BYTES)];

    /** A row is written when its reply or the next poll comes. */
    private final byte[] poll = new byte[1 + Mvb.MASTER_DATA_BYTES];

    private boolean hasPoll;
    private long pollTime;

    private long replyTimes;
    private long flags;
    private long misfits;

    public TelegramWriter(RecordBuffer output) {
        super(output);
    }

    @Override
    public void describe(InputInfo input) throws IOException {
        // This format itself says that reply delays are unknown.
        List<String> blindSpots = new ArrayList<>(input.blindSpots());
        blindSpots.remove(Mvb.REPLY_DELAYS);
        super.describe(input.withBlindSpots(blindSpots));
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        if (!fits(bytes, offset, length)) {
            misfits++;
            return;
        }
        flags += (bytes[offset] & ~(Mvb.SLAVE | Mvb.DAMAGED)) != 0 ? 1 : 0;
        if (Mvb.isSlave(bytes, offset)) {
            replyTimes += hasPoll && time != pollTime ? 1 : 0;
            startRow(hasPoll ? pollTime : time);
            putFrame(bytes, offset, length);
            output.put('\n').endRecord();
        } else {
            finish();
            System.arraycopy(bytes, offset, poll, 0, length);
            pollTime = time;
            hasPoll = true;
        }
    }

    private static boolean fits(byte[] bytes, int offset, int length) {
        if (length <= Mvb.MASTER_DATA_BYTES || length > 1 + Mvb.MAX_DATA_BYTES) {
            return false;
        }
        boolean slave = Mvb.isSlave(bytes, offset);
        return Mvb.isFrameSize(slave, length - 1) || slave && Mvb.isDamaged(bytes, offset) && length % 8 != 2;
    }

    @Override
    public void finish() throws IOException {
        if (hasPoll) {
            startRow(pollTime);
            output.put('\n').endRecord();
        }
    }

    private void startRow(long time) {
        if (timed) {
            output.putTime(time);
        }
        output.put(',');
        if (hasPoll) {
            putFrame(poll, 0, poll.length);
            hasPoll = false;
        }
        output.put(',');
    }

    private void putFrame(byte[] packet, int offset, int length) {
        int size = CheckOctets.insert(packet, offset + 1, length - 1, frame);
        if (Mvb.isDamaged(packet, offset)) {
            frame[size - 1] = (byte) ~frame[size - 1];
        }
        output.putHex(frame, 0, size);
    }

    @Override
    public List<String> losses() {
        List<String> losses = new ArrayList<>();
        FormatWriter.addLoss(losses, "the times of replies, which get those of their polls", replyTimes);
        FormatWriter.addLoss(losses, "marks of line B or of lost frames", flags);
        FormatWriter.addLoss(losses, "whole packets that do not have the size of an MVB frame", misfits);
        return losses;
    }
}
