package org.vespec.analysis.internal.explain;

import java.util.Arrays;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.PacketBatch;

/** A packet as people read it. Most that are kept are never shown, so it is put into words only when asked. */
public final class ShownPacket {
    private static final int MOST_BYTES = 64;

    private final Moment moment;
    private final byte[] start;
    private final int length;
    private final boolean isFromMvb;
    private final int poll;

    ShownPacket(long number, PacketBatch batch, int index, boolean isFromMvb, int poll) {
        int offset = batch.offsets[index];
        moment = new Moment(number, batch.input.timed() ? batch.times[index] : Moment.NO_TIME);
        length = batch.lengths[index];
        start = Arrays.copyOfRange(batch.bytes, offset, offset + Math.min(length, MOST_BYTES));
        this.isFromMvb = isFromMvb;
        this.poll = poll;
    }

    public Moment moment() {
        return moment;
    }

    /** Its first {@link #MOST_BYTES} bytes. */
    public String hex() {
        return FrameText.hexBytes(start, 0, length, MOST_BYTES);
    }

    /** Empty unless it is an MVB frame. */
    public String meaning() {
        return isFromMvb && FrameText.isFrame(start, 0, length) ? FrameText.describe(start, 0, length, poll) : "";
    }
}
