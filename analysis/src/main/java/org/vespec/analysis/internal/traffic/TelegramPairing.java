package org.vespec.analysis.internal.traffic;

import org.vespec.adapters.internal.mvb.Mvb;

/** Pairs each reply with its poll, by the same rules as the {@code mvb} library, so that a learnt spec sees the same. */
public final class TelegramPairing {
    /** What a packet is to its telegram. */
    public enum Part {
        POLL,
        REPLY,
        /** The same frame again, from the other line. */
        COPY,
        DAMAGED,
        /** A slave frame that answers no known poll. */
        ORPHAN,
        /** No MVB frame at all. */
        FOREIGN
    }

    private enum Phase {
        UNKNOWN,
        POLLED,
        GARBLED,
        ANSWERED
    }

    /** No frame is this short, so two that start closer on the two lines are one. */
    private static final long SKEW = 10_000;

    /** Two master frames and the reply time-out. Later, a reply may as well be that of a poll that was missed. */
    private static final long FRESH = 86_700;

    private Phase phase = Phase.UNKNOWN;
    private int poll = FrameText.NO_POLL;
    private int line;
    private long pollTime;
    private long slaveTime;

    /** The latest poll, or {@link FrameText#NO_POLL} before the first. */
    public int poll() {
        return poll;
    }

    public Part next(long time, byte[] bytes, int offset, int length) {
        if (length == 0) {
            phase = Phase.UNKNOWN;
            return Part.FOREIGN;
        }
        int flags = bytes[offset];
        boolean isSlave = (flags & Mvb.SLAVE) != 0;
        boolean isDamaged = (flags & Mvb.DAMAGED) != 0;
        boolean follows = (flags & Mvb.LOST_BEFORE) == 0 && phase != Phase.UNKNOWN;
        boolean isTwin = follows && (flags & Mvb.LINE_B) != line && time - (isSlave ? slaveTime : pollTime) < SKEW;
        int polled = length == 3 ? FrameText.poll(bytes, offset, length) : FrameText.NO_POLL;
        if (isTwin && (isSlave ? phase == Phase.ANSWERED : isDamaged ? time != 0 : polled == poll)) {
            return Part.COPY;
        }
        line = flags & Mvb.LINE_B;
        if (polled != FrameText.NO_POLL) {
            poll = polled;
            pollTime = time;
            phase = Phase.POLLED;
            return Part.POLL;
        }
        if (isSlave) {
            slaveTime = time;
            if (follows && (phase == Phase.POLLED ? time - pollTime <= FRESH : phase == Phase.GARBLED && isTwin)) {
                phase = isDamaged ? Phase.GARBLED : Phase.ANSWERED;
                return isDamaged ? Part.DAMAGED : Part.REPLY;
            }
        }
        phase = Phase.UNKNOWN;
        return isDamaged ? Part.DAMAGED : isSlave ? Part.ORPHAN : Part.FOREIGN;
    }
}
