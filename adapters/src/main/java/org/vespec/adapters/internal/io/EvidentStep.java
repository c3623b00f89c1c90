package org.vespec.adapters.internal.io;

import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Finds the step to which the times of MVB frames are rounded, such as whole milliseconds. In such a recording a reply
 * may seem to come a whole step after its poll.
 */
public final class EvidentStep {
    /** Finer rounding is within the tolerance of every limit of the bus. */
    private static final long FINEST = 10_000;

    /** So many replies must show a step that the digits of the times do not. */
    private static final int FEWEST_REPLIES = 8;

    private static final int SAMPLE_PACKETS = 20_000;

    /** Of the finest time as it was written; 0 if none was. */
    private long written;

    private long step = Timestamps.SECOND;
    private boolean isEvident;
    private long packets;

    /** The step of a time with these digits, or 0 if it is too fine to matter. */
    public static long ofDigits(long writtenStep) {
        return writtenStep < FINEST ? 0 : writtenStep;
    }

    void written(long writtenStep) {
        written = written == 0 ? writtenStep : Math.min(written, writtenStep);
    }

    /** Takes the next batch, and gives the step from its first packet on; 0 for none. */
    long judge(PacketBatch batch) {
        for (int i = 0; i < batch.count && step > 0; i++) {
            while (step > 0 && batch.times[i] % step != 0) {
                step = ofDigits(step / 10);
            }
        }
        if (step > 0 && !isEvident) {
            lookForReplies(batch);
        }
        return isEvident ? step : 0;
    }

    private void lookForReplies(PacketBatch batch) {
        int replies = 0;
        int atOnce = 0;
        int aStepLater = 0;
        for (int i = 1; i < batch.count; i++) {
            if (isFrame(batch, i - 1, false) && isFrame(batch, i, true)) {
                replies++;
                atOnce += batch.times[i] == batch.times[i - 1] ? 1 : 0;
                aStepLater += batch.times[i] - batch.times[i - 1] == step ? 1 : 0;
            }
        }
        // Zeros that pad a time hide its step. On a bus, no reply starts together with its poll.
        isEvident = replies >= FEWEST_REPLIES && atOnce > 0 && aStepLater > 0 && 2 * (atOnce + aStepLater) > replies;
        if (!isEvident && replies > 0 && ofDigits(written) > 0) {
            isEvident = true;
            step = Math.min(step, written);
        }
        packets += batch.count;
        step = isEvident || packets < SAMPLE_PACKETS ? step : 0;
    }

    private static boolean isFrame(PacketBatch batch, int index, boolean slave) {
        return Mvb.isShapedLikeFrame(batch.bytes, batch.offsets[index], batch.lengths[index])
                && Mvb.isSlave(batch.bytes, batch.offsets[index]) == slave;
    }
}
