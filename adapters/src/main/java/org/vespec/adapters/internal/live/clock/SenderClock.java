package org.vespec.adapters.internal.live.clock;

import org.vespec.adapters.internal.io.ClockJumps;

/**
 * Puts a sender's times on one unbroken line, and tells how far that line has surely got while nothing arrives.
 *
 * <p>The estimate starts afresh from each packet, so drift cannot add up. That packet was sent before it arrived, so
 * the sender's clock shows at least its time plus the silence since; and of that, all but the latency has reached us.
 */
public final class SenderClock {
    /** What a reading says of the sender's clock. */
    public enum Change {
        NONE,
        RESTARTED,
        STEPPED,
        /** The reading lies before a time that was already declared silent. */
        LATE
    }

    /** How long a sender must keep pace with our clock before a leap is a step, and not a gap in a fast replay. */
    private static final long PROOF_OF_PACE = 2_000_000_000;

    /** So many readings over so long prove it too, if they are within one part in eight of our pace. */
    private static final int READINGS_OF_CLOSE_PACE = 10;

    private static final long PROOF_OF_CLOSE_PACE = 200_000_000;

    /** The sender's clock may be slower than ours by one part in this many; crystals are ten times better. */
    private static final long DRIFT = 1000;

    private static final long LONGEST_LEARNT_LATENCY = 2_000_000_000;

    private final boolean isUptime;
    private long latency;

    private boolean startsAtHostTime;
    private boolean started;
    private boolean wasDisconnected;
    private long previous;
    private long offset;
    private long latest;
    private long declared = -1;
    private long silence;
    private long vouchedSilence;

    /** The sender's time minus ours, when it last changed by more than the latency, and the sender's time then. */
    private long steadyLead;

    private long steadySince;
    private int steadyReadings;
    private long latestHostTime;
    private boolean keepsPace;

    public SenderClock(long latency, boolean isUptime) {
        this.latency = latency;
        this.isUptime = isUptime;
        startsAtHostTime = isUptime;
    }

    /** Moves the first time to the host's. */
    void startAtHostTime() {
        startsAtHostTime = true;
    }

    public void disconnected() {
        wasDisconnected = true;
    }

    /** The sender's time that was last observed. */
    long previous() {
        return previous;
    }

    /** Whether a time is far behind the last one, or further ahead of it than the host's clock explains. */
    boolean isJump(long senderTime, long hostTime) {
        return started
                && (isStepBack(senderTime)
                        || senderTime - previous - (hostTime - latestHostTime) > ClockJumps.LONGEST_STEP);
    }

    /** Smaller steps back are packets out of order, which the monitor holds and counts. */
    boolean isStepBack(long senderTime) {
        return senderTime + offset < latest - ClockJumps.LONGEST_STEP;
    }

    /** Takes a reading that arrived at the given time of the host's clock, pauses included. */
    public Change observe(long senderTime, long hostTime) {
        Change change = started ? classify(senderTime, hostTime) : Change.NONE;
        if (!started) {
            started = true;
            offset = startsAtHostTime ? hostTime - senderTime : 0;
            restartPace(senderTime, hostTime);
        } else if (change == Change.RESTARTED || change == Change.STEPPED) {
            // Nobody knows how long the jump took, and a guess could break a deadline.
            // But times that are dates only by our doing must stay so.
            offset = Math.max(Math.max(latest, declared), isUptime && change == Change.RESTARTED ? hostTime : 0)
                    - senderTime;
            restartPace(senderTime, hostTime);
        } else if (change == Change.LATE) {
            long needed = latency + 2 * (declared - map(senderTime));
            latency = Math.max(latency, Math.min(needed, LONGEST_LEARNT_LATENCY));
        }
        followPace(senderTime, hostTime);
        latest = Math.max(latest, map(senderTime));
        previous = senderTime;
        wasDisconnected = false;
        latestHostTime = hostTime;
        silence = 0;
        vouchedSilence = 0;
        return change;
    }

    /** The place on the line of a time that was just observed. */
    public long map(long senderTime) {
        return Math.max(0, senderTime + offset);
    }

    /** We were connected and awake for this long. */
    public void listened(long nanos) {
        silence += nanos;
    }

    public void vouched(long nanos) {
        vouchedSilence += nanos;
    }

    /** The time before which every packet has arrived, or -1 if there is no telling. */
    public long safeTime() {
        long quiet = isUptime ? Math.min(silence, vouchedSilence) : silence;
        return started ? Math.max(-1, latest + quiet - quiet / DRIFT - latency) : -1;
    }

    /** The monitor was told that no packet before this time will come. */
    public void declare(long time) {
        declared = time;
    }

    public long latency() {
        return latency;
    }

    private Change classify(long senderTime, long hostTime) {
        long time = senderTime + offset;
        long elapsed = hostTime - latestHostTime;
        // A device that was away for longer than it had run before comes back with a later time, and yet has restarted.
        boolean fellBehind =
                isUptime && wasDisconnected && elapsed - (senderTime - previous) > 2 * latency + elapsed / DRIFT;
        if (isStepBack(senderTime) || fellBehind) {
            return Change.RESTARTED;
        }
        if (keepsPace && senderTime - hostTime - steadyLead > 2 * latency + elapsed / DRIFT) {
            return Change.STEPPED;
        }
        return time < declared ? Change.LATE : Change.NONE;
    }

    private void followPace(long senderTime, long hostTime) {
        if (Math.abs(senderTime - hostTime - steadyLead) > latency / 2) {
            keepsPace = false;
            restartPace(senderTime, hostTime);
        } else if (senderTime - steadySince >= Math.max(PROOF_OF_PACE, 4 * latency)) {
            keepsPace = true;
            restartPace(senderTime, hostTime);
        } else if (++steadyReadings >= READINGS_OF_CLOSE_PACE && senderTime - steadySince >= PROOF_OF_CLOSE_PACE) {
            keepsPace |= Math.abs(senderTime - hostTime - steadyLead) <= (senderTime - steadySince) / 8;
        }
    }

    private void restartPace(long senderTime, long hostTime) {
        steadyLead = senderTime - hostTime;
        steadySince = senderTime;
        steadyReadings = 0;
    }
}
