package org.vespec.analysis.internal.explain;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalRow;

/** A packet as people read it. Most that are kept are never shown, so it is put into words only when asked. */
public final class ShownPacket {
    private static final int MOST_BYTES = 64;
    private static final int MOST_ROW_BYTES = 8 * SignalRow.CELL_BYTES;

    private final Moment moment;
    private final byte[] start;
    private final int length;
    private final boolean isFromMvb;
    private final int poll;

    /** Null unless it is a row of a signal table. */
    private final @Nullable List<SignalInfo> signalsOfRow;

    public ShownPacket(
            long number, PacketBatch batch, int index, boolean isFromMvb, int poll, List<SignalInfo> signals) {
        boolean isRow = batch.input.format().equals(SignalRow.FORMAT);
        signalsOfRow = isRow ? signals : null;
        int offset = batch.offsets[index];
        moment = new Moment(number, batch.input.timed() ? batch.times[index] : Moment.NO_TIME);
        length = batch.lengths[index];
        start = Arrays.copyOfRange(batch.bytes, offset, offset + Math.min(length, isRow ? MOST_ROW_BYTES : MOST_BYTES));
        this.isFromMvb = isFromMvb;
        this.poll = poll;
    }

    public Moment moment() {
        return moment;
    }

    /** Its first {@link #MOST_BYTES} bytes; empty for a row of a table. */
    public String hex() {
        return signalsOfRow != null ? "" : FrameText.hexBytes(start, 0, length, MOST_BYTES);
    }

    /** Empty unless it is an MVB frame or a row of a table. */
    public String meaning() {
        if (signalsOfRow != null) {
            return RowText.of(start, length, signalsOfRow);
        }
        return isFromMvb && FrameText.isFrame(start, 0, length) ? FrameText.describe(start, 0, length, poll) : "";
    }
}
