package org.vespec.adapters.internal.io;

import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;

/**
 * Puts the packets of recordings on one line of time, and marks those that follow a loss. A packet whose time jumps is
 * held back until the next shows whether that time is corrupt, the clock has restarted, or the bus has paused.
 */
public final class Timeline {
    private static final long NONE = -1;

    private final SourceListener listener;
    private final boolean repairsTimes;
    private final PacketBatch held = new PacketBatch(ClockJumps.PACKETS_OF_ONE_TIME, 64);
    private String heldPlace = "";

    /** The time of the last packet, as its file has it. */
    private long previous = NONE;

    private long lastOfEarlierFile = NONE;

    /** The latest time handed on, of a packet or of a clock reading. */
    private long latest;

    /** What restarts have added to the file's times. */
    private long offset;

    private boolean isAfterLoss;
    private boolean isAfterBadRecord;

    /** @param repairsTimes false for a live stream, whose times are judged against the host's clock later on */
    public Timeline(SourceListener listener, boolean repairsTimes) {
        this.listener = listener;
        this.repairsTimes = repairsTimes;
    }

    boolean repairsTimes() {
        return repairsTimes;
    }

    void markLoss() {
        isAfterLoss = true;
    }

    void markBadRecord() {
        isAfterBadRecord = previous != NONE || lastOfEarlierFile != NONE;
    }

    void add(PacketBatch batch, long time, byte[] bytes, int at, int length, PacketDelivery.Place place) {
        if (held.count > 0 && (time != held.times[0] || held.count == ClockJumps.PACKETS_OF_ONE_TIME)) {
            release(batch, time);
        }
        if (previous == NONE && held.count == 0) {
            startFile(time);
        }
        isAfterLoss |= isAfterBadRecord && Mvb.leavesRoomForFrame(time - previous);
        isAfterBadRecord = false;
        boolean isJump =
                previous == NONE ? time > ClockJumps.LATEST_START : Math.abs(time - previous) > ClockJumps.LONGEST_STEP;
        if (isJump && repairsTimes) {
            heldPlace = held.count == 0 ? place.place() : heldPlace;
            put(held, time, bytes, at, length, isAfterLoss);
        } else {
            previous = time;
            put(batch, mapped(time), bytes, at, length, isAfterLoss);
        }
        isAfterLoss = false;
    }

    void clock(PacketBatch batch, long time) {
        release(batch, time);
        batch.clock = mapped(time);
    }

    /** Hands on what is held back. A loss at the end is also marked in the next file. */
    void endFile(PacketBatch batch) {
        release(batch, NONE);
        if (isAfterLoss || isAfterBadRecord) {
            batch.losses.set(batch.count);
        }
        lastOfEarlierFile = previous;
        previous = NONE;
    }

    /** Whether a reader may put packets into a batch itself, for as long as their times do not jump. */
    boolean isSteady() {
        return previous != NONE && held.count == 0 && !isAfterLoss && !isAfterBadRecord;
    }

    long previous() {
        return previous;
    }

    void tookRun(PacketBatch batch, int first) {
        previous = batch.times[batch.count - 1];
        for (int i = offset == 0 ? batch.count - 1 : first; i < batch.count; i++) {
            batch.times[i] = mapped(batch.times[i]);
        }
    }

    /** A file that goes on with a restarted clock is moved as the file before it was. */
    private void startFile(long time) {
        if (lastOfEarlierFile == NONE || time < lastOfEarlierFile || time >= latest) {
            offset = 0;
            latest = 0;
        }
    }

    private void release(PacketBatch batch, long next) {
        if (held.count == 0) {
            return;
        }
        long time = held.times[0];
        if (next != NONE && previous == NONE && time - next > ClockJumps.LONGEST_STEP) {
            listener.unreadable(
                    heldPlace,
                    "the time " + Timestamps.format(time) + " lies far ahead of the next, which this packet takes");
            time = next;
            previous = next;
        } else if (next != NONE && ClockJumps.isLoneLeap(previous, time, next)) {
            listener.unreadable(heldPlace, ClockJumps.loneLeap(time));
            time = previous;
        } else if (next != NONE && ClockJumps.isRestart(previous, time, next)) {
            listener.counted(ClockJumps.RESTARTS, 1);
            held.losses.set(0);
            // Nobody knows how long the restart took, and a guess could break a deadline.
            offset = latest - time;
            previous = time;
        } else {
            previous = Math.max(previous, time);
        }
        for (int i = 0; i < held.count; i++) {
            put(batch, mapped(time), held.bytes, held.offsets[i], held.lengths[i], held.losses.get(i));
        }
        held.clear();
    }

    private long mapped(long time) {
        long sum = offset > 0 && time + offset < 0 ? Long.MAX_VALUE : Math.max(0, time + offset);
        latest = Math.max(latest, sum);
        return sum;
    }

    private static void put(PacketBatch batch, long time, byte[] bytes, int at, int length, boolean isAfterLoss) {
        batch.add(time, bytes, at, length);
        if (isAfterLoss) {
            batch.losses.set(batch.count - 1);
            Mvb.markAfterLoss(batch.bytes, batch.offsets[batch.count - 1], length);
        }
    }
}
