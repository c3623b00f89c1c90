package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.runtime.internal.PacketBatch;

/** Sees to it that all packets of a file have times, or none. */
final class TimedOrNot {
    /** In a live stream the first lines may be stray ones, and the source judges those. */
    private static final int LIVE_TRIALS = 4;

    private final PacketDelivery delivery;
    private boolean isSettled;
    private int rows;

    TimedOrNot(PacketDelivery delivery) {
        this.delivery = delivery;
    }

    void settle(boolean timed) {
        isSettled = true;
        delivery.traits.setTimed(timed);
    }

    /** Takes a sound row, and announces the traits; false if the batch must be handed on first. */
    boolean admit(PacketBatch batch, boolean hasTime) throws MalformedException {
        if (!isSettled || delivery.isLive() && rows < LIVE_TRIALS) {
            settle(hasTime);
        } else if (hasTime != delivery.traits.isTimed()) {
            throw new MalformedException(
                    hasTime
                            ? "this line has a time, but the file's first packet has none"
                            : "this line has no time (seconds need a point), but the file's first packet has one");
        }
        boolean isAdmitted = delivery.traits.announce(batch);
        rows += isAdmitted && rows < LIVE_TRIALS ? 1 : 0;
        return isAdmitted;
    }
}
