package org.vespec.adapters.internal.mvb;

import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Follows the telegrams in a stream of packets, and pairs each reply with its poll. It reads them as the {@code mvb}
 * library and the Wireshark dissector do; all three are tested against {@code wireshark/awkward-traces.txt}. It
 * allocates nothing.
 */
public final class TelegramTracker {
    /** What a packet is to its telegram. */
    public enum Part {
        /** {@code IsPoll} in the library. */
        POLL,
        /** {@code IsReply}. It may have the wrong size. */
        REPLY,
        /** {@code IsCopy}: the same frame again, from the other line. */
        COPY,
        DAMAGED,
        /** An undamaged slave frame that answers no known poll. */
        UNPAIRED,
        /** No MVB frame: a packet of no bytes, or a master frame of the wrong size. */
        FOREIGN
    }

    public static final int NO_POLL = -1;

    /** Two master frames and the usual reply time-out. Later, a slave frame may as well answer a poll that was missed. */
    public static final long USUAL_REPLY_WINDOW = 86_700;

    /** No frame is this short, so two that start closer on the two lines are one. */
    private static final long SKEW = 10_000;

    // How far the current telegram has come.
    private static final int UNKNOWN = 0;
    private static final int POLLED = 1;
    private static final int GARBLED = 2;
    private static final int ANSWERED = 3;
    private static final int STRAY = 4;

    private final long replyWindow;
    private long tolerance;
    private int phase = UNKNOWN;
    private int poll = NO_POLL;
    private int line;
    private long now;
    private long pollTime;
    private long slaveTime;
    private boolean belongsToPoll;

    public TelegramTracker() {
        this(USUAL_REPLY_WINDOW);
    }

    /** @param replyWindow twice {@code MasterFrameTime} plus {@code ReplyTimeout}, for a spec that has changed those */
    public TelegramTracker(long replyWindow) {
        this.replyWindow = replyWindow;
    }

    /** Allows for the coarse times of the input that the next packets come from. */
    public void setInput(InputInfo input) {
        tolerance = input.timeTolerance();
    }

    public Part next(PacketBatch batch, int index) {
        setInput(batch.input);
        return next(batch.times[index], batch.bytes, batch.offsets[index], batch.lengths[index]);
    }

    public Part next(long time, byte[] bytes, int offset, int length) {
        now = Math.max(now, time);
        int flags = length == 0 ? 0 : bytes[offset];
        if ((flags & Mvb.SLAVE) != 0) {
            return slave(flags);
        }
        boolean isDamaged = (flags & Mvb.DAMAGED) != 0;
        int word = length == 1 + Mvb.MASTER_DATA_BYTES && !isDamaged ? word(bytes, offset) : NO_POLL;
        // Without times, a damaged frame on the other line may as well be the next poll.
        if (isTwin(flags, pollTime) && phase != STRAY && (isDamaged ? now != 0 : word == poll)) {
            belongsToPoll = !isDamaged;
            return Part.COPY;
        }
        line = flags & Mvb.LINE_B;
        belongsToPoll = word != NO_POLL;
        if (!belongsToPoll) {
            phase = UNKNOWN;
            return isDamaged ? Part.DAMAGED : Part.FOREIGN;
        }
        poll = word;
        pollTime = now;
        phase = POLLED;
        return Part.POLL;
    }

    /**
     * After a {@link Part#POLL}, takes the run of sound polls on the same line that do not ask for process data. They are
     * most of a real bus. Returns the index of the first packet that it has not taken.
     */
    int passOtherPolls(PacketBatch batch, int first) {
        byte[] bytes = batch.bytes;
        int[] offsets = batch.offsets;
        int[] lengths = batch.lengths;
        long[] times = batch.times;
        long latest = now;
        int index = first;
        for (; index < batch.count && lengths[index] == 1 + Mvb.MASTER_DATA_BYTES; index++) {
            int at = offsets[index];
            if (bytes[at] != line || (bytes[at + 1] & 0xff) >> 4 <= Mvb.LAST_PORT_FCODE) {
                break;
            }
            latest = Math.max(latest, times[index]);
        }
        if (index > first) {
            poll = word(bytes, offsets[index - 1]);
            now = latest;
            pollTime = latest;
        }
        return index;
    }

    private static int word(byte[] bytes, int offset) {
        return (bytes[offset + 1] & 0xff) << 8 | bytes[offset + 2] & 0xff;
    }

    private Part slave(int flags) {
        boolean isTwin = isTwin(flags, slaveTime);
        if (isTwin && phase >= ANSWERED) {
            belongsToPoll = phase == ANSWERED;
            return Part.COPY;
        }
        line = flags & Mvb.LINE_B;
        slaveTime = now;
        belongsToPoll = phase == POLLED
                ? (flags & Mvb.LOST_BEFORE) == 0 && now - pollTime - tolerance <= replyWindow
                : phase == GARBLED && isTwin;
        if ((flags & Mvb.DAMAGED) != 0) {
            phase = belongsToPoll ? GARBLED : UNKNOWN;
            return Part.DAMAGED;
        }
        phase = belongsToPoll ? ANSWERED : STRAY;
        return belongsToPoll ? Part.REPLY : Part.UNPAIRED;
    }

    private boolean isTwin(int flags, long since) {
        return (flags & Mvb.LINE_B) != line
                && (flags & Mvb.LOST_BEFORE) == 0
                && phase != UNKNOWN
                && now - since - tolerance < SKEW;
    }

    /** The 16 bits of the latest poll, F-code first, or {@link #NO_POLL} before the first. */
    public int poll() {
        return poll;
    }

    /** Whether the latest packet is that poll, answers it, damaged or not, or is the copy of such a frame. */
    public boolean belongsToPoll() {
        return belongsToPoll;
    }

    /** Of the latest poll. */
    public int fcode() {
        return poll >> 12 & 15;
    }

    /** Of the latest poll. */
    public int address() {
        return poll & 0xfff;
    }

    public long pollTime() {
        return pollTime;
    }

    /** Whether a {@link Part#REPLY} of this length, with its flags, carries a port's signals: {@code IsPortData}. */
    public boolean isPortData(int length) {
        return fcode() <= Mvb.LAST_PORT_FCODE && length == 1 + Mvb.replyBytes(fcode());
    }
}
