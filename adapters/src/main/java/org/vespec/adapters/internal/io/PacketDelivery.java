package org.vespec.adapters.internal.io;

import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;

/**
 * The way from the reader of any format into batches. The reader says what it finds: packets, clock readings, losses
 * and the traits of its source. Times are repaired and losses marked here, so alike for all formats.
 */
public final class PacketDelivery {
    /** Says where in its file a reader is, for a message. */
    public interface Place {
        String place();
    }

    public final SourceTraits traits;
    public final SourceListener listener;
    private final Timeline timeline;
    private final EvidentStep step = new EvidentStep();

    public PacketDelivery(String name, SourceListener listener, Timeline timeline) {
        this.traits = new SourceTraits(name, "");
        this.listener = listener;
        this.timeline = timeline;
    }

    /** Whether packets are awaited as they come, so that a reader must not wait to see more of them. */
    public boolean isLive() {
        return !timeline.repairsTimes();
    }

    /** The bytes are copied. The traits must have been announced to the batch. */
    public void add(PacketBatch batch, long time, byte[] bytes, int offset, int length, Place place) {
        timeline.add(batch, time, bytes, offset, length, place);
    }

    /** No further packet had come by this time. It ends the batch. */
    public void clock(PacketBatch batch, long time) {
        timeline.clock(batch, time);
    }

    /** @param what a plural phrase that follows the count in the summary */
    public void lost(String what, long count) {
        listener.counted(what, count);
        markLoss();
    }

    /** Frames are missing before the next packet, and the reader counts them itself. */
    public void markLoss() {
        timeline.markLoss();
    }

    /** A record cannot be read, so its packet is lost. */
    public void unreadable(String place, String cause) {
        listener.unreadable(place, cause);
        // A live source takes every unreadable place for a loss itself.
        if (!isLive()) {
            timeline.markBadRecord();
        }
    }

    /** The rest of the file cannot be read. */
    public void lostRest() {
        timeline.markBadRecord();
    }

    /** A time was written with no digit for less than so many nanoseconds. */
    public void writtenStep(long nanos) {
        step.written(nanos);
    }

    /**
     * Whether a fast path may put packets into the batch itself. It stops where {@link ClockJumps#margin} is negative,
     * starting from {@link #previousTime}, and then calls {@link #tookRun}.
     */
    public boolean allowsRun() {
        return timeline.isSteady();
    }

    public long previousTime() {
        return timeline.previous();
    }

    /** The fast path has added the packets from this index on, one or more. */
    public void tookRun(PacketBatch batch, int first) {
        timeline.tookRun(batch, first);
        batch.input = traits.current();
    }

    /** Call this before each batch is handed on. */
    public void endBatch(PacketBatch batch) {
        if (batch.count > 0 && traits.isTimed()) {
            traits.setEvidentStep(batch, step.judge(batch));
        }
    }

    /** Call this once, with the last batch of the file, before {@link #endBatch}. */
    public void endFile(PacketBatch batch) {
        timeline.endFile(batch);
        if (batch.count > 0) {
            batch.input = traits.current();
        }
    }
}
