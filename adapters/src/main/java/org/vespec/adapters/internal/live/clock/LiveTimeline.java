package org.vespec.adapters.internal.live.clock;

import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.ClockJumps;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Gives each packet of a live source its time, and tells how far time has surely got while none arrives. A packet that
 * may be a stray one is held back until the next shows what it is, but never for long. Not thread-safe.
 */
public final class LiveTimeline {
    /** Hears of the packets in their order, and of what was wrong with their times. */
    public interface Listener {
        void onTiming(Timing timing, long latency);

        void onPacket(long time, byte[] bytes, int offset, int length, boolean isAfterLoss);

        /** An error in the input. */
        void onUnreadable(String cause);

        void onChange(SenderClock.Change change, long latency);
    }

    /** So many lines without times show that a source gives none. */
    private static final int FEW_LINES = 3;

    private final HostClock host;
    private final long chosenLatency;
    private final Listener listener;
    private final PacketBatch held = new PacketBatch(ClockJumps.PACKETS_OF_ONE_TIME, 64);
    private boolean heldAreTimed;
    private long heldAt;
    private Timing arrival = Timing.ARRIVAL;
    private Timing stamped = Timing.SENDER;
    private boolean expectsStrayLines;
    private boolean usesArrival;
    private @Nullable SenderClock sender;
    private long latency;
    private long arrivalOffset;
    private long packets;
    private long lastTime;
    private boolean isAfterLoss;
    private boolean isAfterBadLine;

    /** @param chosenLatency 0 for the usual one of the source */
    public LiveTimeline(HostClock host, long chosenLatency, Listener listener) {
        this.host = host;
        this.chosenLatency = chosenLatency;
        this.listener = listener;
    }

    /** Says where the times of the packets that follow come from. */
    public void offer(Timing timing) {
        arrival = timing.isArrival() ? timing : arrival;
        stamped = timing.isArrival() ? stamped : timing;
        if (!usesArrival && sender == null && !expectsStrayLines) {
            settle(timing);
        }
    }

    /** The source is text, whose first lines may be noise or the tail of a line. */
    public void expectStrayLines() {
        expectsStrayLines = true;
    }

    public void markLoss() {
        isAfterLoss = true;
    }

    public void markBadLine() {
        isAfterBadLine = packets + held.count > 0;
    }

    /** A packet that gets the host's time, as last read. */
    public void untimed(byte[] bytes, int offset, int length) {
        if (usesArrival || !expectsStrayLines && sender == null) {
            pass(host.now() + arrivalOffset, bytes, offset, length, takeMark(0));
        } else if (!expectsStrayLines || packets > 1 || heldAreTimed && held.count > 0) {
            refuseUntimed();
        } else {
            hold(host.now(), false, bytes, offset, length);
            if (held.count == FEW_LINES) {
                releaseUntimed();
            }
        }
    }

    public void timed(long time, byte[] bytes, int offset, int length) {
        SenderClock clock = senderClock();
        if (clock == null) {
            listener.onUnreadable("a packet with a time, after packets without");
            markBadLine();
            return;
        }
        if (held.count > 0 && (time != held.times[0] || held.count == ClockJumps.PACKETS_OF_ONE_TIME)) {
            releaseTimed(clock, time);
        }
        if (time > ClockJumps.LATEST_START) {
            listener.onUnreadable("the time " + Timestamps.format(time) + " lies after the year 2199");
            if (packets > 0) {
                pass(lastTime, bytes, offset, length, takeMark(0));
            }
        } else if (held.count > 0 || clock.isJump(time, host.trueTime())) {
            hold(time, true, bytes, offset, length);
        } else {
            boolean isRestart = observe(clock, time, host.trueTime());
            pass(clock.map(time), bytes, offset, length, takeMark(clock.map(time) - lastTime) || isRestart);
        }
    }

    /** Takes the sender's word that it has sent every packet before this time. Gives that time on our line, or -1. */
    public long reading(long time) {
        if (sender == null || time > ClockJumps.LATEST_START) {
            return -1;
        }
        if (heldAreTimed) {
            releaseTimed(sender, time);
        }
        isAfterLoss |= observe(sender, time, host.trueTime());
        return sender.map(time);
    }

    /** Lets go of what has been held back for long enough, or of everything. */
    public void release(boolean isEnd) {
        long patience = heldAreTimed ? latency : chosenLatency > 0 ? chosenLatency : Timing.SENDER.defaultLatency();
        if (held.count == 0 || !isEnd && host.now() - heldAt + host.tick() <= patience) {
            return;
        }
        if (sender == null) {
            releaseUntimed();
        } else if (heldAreTimed) {
            releaseTimed(sender, -1);
        } else {
            dropUntimed();
        }
    }

    /** The time before which no packet can still be on its way, or -1. */
    public long safeTime(long connectedAt) {
        if (packets == 0 || held.count > 0 || host.now() - connectedAt < latency) {
            return -1;
        }
        return sender == null ? host.now() + arrivalOffset - latency : sender.safeTime();
    }

    /** Null while times are those of arrival. */
    public @Nullable SenderClock sender() {
        return sender;
    }

    private void settle(Timing timing) {
        latency = chosenLatency > 0 ? chosenLatency : timing.defaultLatency();
        host.fitTickTo(latency);
        usesArrival = timing.isArrival();
        sender = usesArrival ? null : new SenderClock(latency, timing == Timing.UPTIME);
        listener.onTiming(timing, latency);
    }

    /** The clock for a packet with a time, which shows that the few without before it were stray. */
    private @Nullable SenderClock senderClock() {
        if (!heldAreTimed) {
            dropUntimed();
        }
        if (sender == null && (!usesArrival || expectsStrayLines && packets < FEW_LINES)) {
            settle(stamped);
            if (packets > 0 && sender != null) {
                listener.onUnreadable(
                        "the first lines had no times, but the later ones have; times go on from their arrival");
                sender.startAtHostTime();
            }
        }
        return sender;
    }

    private void hold(long time, boolean isTimed, byte[] bytes, int offset, int length) {
        heldAt = held.count == 0 ? host.now() : heldAt;
        heldAreTimed = isTimed;
        held.losses.set(held.count, takeMark(0));
        held.add(time, bytes, offset, length);
    }

    private void releaseUntimed() {
        if (packets > 0) {
            listener.onUnreadable("the first line had a time, but the later ones have none; times go on from it");
            arrivalOffset = lastTime - held.times[0];
        }
        settle(arrival);
        for (int i = 0; i < held.count; i++) {
            pass(held.times[i] + arrivalOffset, held.bytes, held.offsets[i], held.lengths[i], held.losses.get(i));
        }
        held.clear();
    }

    private void dropUntimed() {
        for (int i = 0; i < held.count; i++) {
            refuseUntimed();
        }
        isAfterLoss |= !held.losses.isEmpty();
        held.clear();
    }

    private void refuseUntimed() {
        listener.onUnreadable("a packet without a time, among packets with times");
        isAfterBadLine = packets > 0;
    }

    /** @param next the time that has come after those held, or -1 */
    private void releaseTimed(SenderClock clock, long next) {
        if (held.count == 0) {
            return;
        }
        long time = held.times[0];
        long mapped;
        if (next >= 0 && ClockJumps.isLoneLeap(clock.previous(), time, next)) {
            listener.onUnreadable(ClockJumps.loneLeap(time));
            mapped = lastTime;
        } else if (next >= 0 && clock.isStepBack(time) && !ClockJumps.isRestart(clock.previous(), time, next)) {
            // The monitor holds such a time, and counts it.
            mapped = clock.map(time);
        } else {
            if (observe(clock, time, host.trueTime() - (host.now() - heldAt))) {
                held.losses.set(0);
            }
            mapped = clock.map(time);
        }
        for (int i = 0; i < held.count; i++) {
            pass(mapped, held.bytes, held.offsets[i], held.lengths[i], held.losses.get(i));
        }
        held.clear();
    }

    /** True if the clock has restarted. */
    private boolean observe(SenderClock clock, long time, long hostTime) {
        SenderClock.Change change = clock.observe(time, hostTime);
        if (change != SenderClock.Change.NONE) {
            listener.onChange(change, clock.latency());
        }
        return change == SenderClock.Change.RESTARTED;
    }

    private boolean takeMark(long gap) {
        boolean mark = isAfterLoss || isAfterBadLine && Mvb.leavesRoomForFrame(gap);
        isAfterLoss = false;
        isAfterBadLine = false;
        return mark;
    }

    private void pass(long time, byte[] bytes, int offset, int length, boolean mark) {
        packets++;
        lastTime = time;
        listener.onPacket(time, bytes, offset, length, mark);
    }
}
