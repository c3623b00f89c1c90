package org.vespec.adapters.internal.pcap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Words;
import org.vespec.adapters.internal.mvb.CheckOctets;
import org.vespec.adapters.internal.mvb.Mvb;

/**
 * The payload of Ethernet type 0xC001, in BusShark's form and in ci4rail's: a header, a frame number, a time, a
 * duration in newer versions, and then a status byte for each symbol, and the symbols.
 */
final class MvbOverEthernet {
    private static final byte[] CI4RAIL = "MVBSNIFFER-Ci4Rail".getBytes(US_ASCII);
    private static final int SEQUENCE_AT = 1;
    private static final int FILTERS_AT = 16;
    private static final int BUS_AT = 28;
    private static final int NUMBER_AT = 30;
    private static final int TICKS_AT = 38;
    private static final int STATUS_AT = 46;
    private static final int DURATION_BYTES = 2;
    private static final int TICK_NANOS = 20;

    private static final int STATUS_MASTER = 1;
    private static final int STATUS_SLAVE = 2;
    private static final int STATUS_LINE = 0x20;

    private static final int STATUS_BUS = 0xc0;
    private static final int WIRE_TRAIN_BUS = 0xc002;

    /** In the filters of either line. */
    private static final int LINE_FILTER = 0x0101;

    /** In the filters of either line. Some descriptions give this filter the whole second byte, so all of that counts. */
    private static final int TIMEOUT_FILTER = 0x02ff;

    /** A master leaves no longer pause between the starts of two frames. */
    private static final long LONGEST_PAUSE = 1_500_000;

    private final FrameNumbers numbers = new FrameNumbers();
    private int filters;
    private long lostFrames;
    private boolean isFilteredPause;
    private boolean hasFrames;
    private byte[] packet = new byte[0];
    private long time;
    private boolean ci4rail;

    /** Gives the length of the packet, or 0 if the frame holds none: it is from another bus, or says that no reply came. */
    int decode(byte[] frame, int at, int end) throws MalformedException {
        if (end - at < STATUS_AT) {
            throw new MalformedException("this frame of Ethernet type 0xC001 is too short to hold an MVB frame");
        }
        ci4rail = Arrays.equals(frame, at, at + CI4RAIL.length, CI4RAIL, 0, CI4RAIL.length);
        int version = ci4rail || frame[at] == 'B' && frame[at + 1] == 'U' ? 0 : frame[at] & 0xff;
        int status = at + STATUS_AT + (version > 2 ? DURATION_BYTES : 0);
        int symbols = (end - status) / 2;
        if (symbols < 1 || (end - status) % 2 != 0) {
            throw new MalformedException("this frame of Ethernet type 0xC001 lacks a status byte for each symbol");
        }
        long ticks = Long.reverseBytes(Words.getLong(frame, at + TICKS_AT));
        if (ticks < 0 || ticks > Long.MAX_VALUE / TICK_NANOS) {
            throw new MalformedException("the time in this frame of Ethernet type 0xC001 is out of range");
        }
        filters = version >= 2 ? Words.getUnsignedShortBigEndian(frame, at + FILTERS_AT) : 0;
        long number = Long.reverseBytes(Words.getLong(frame, at + NUMBER_AT));
        long sequence = version == 0 ? number : Long.reverseBytes(Words.getLong(frame, at + SEQUENCE_AT));
        // What a filter drops may have had a number on the bus, but was never an Ethernet frame.
        lostFrames = numbers.missingBefore(sequence, filters == 0 ? number : sequence);
        boolean isOtherBus = (frame[status] & STATUS_BUS) != 0
                || version > 0
                        && Words.getUnsignedShortBigEndian(frame, at + (version < 2 ? FILTERS_AT : BUS_AT))
                                == WIRE_TRAIN_BUS;
        if (isOtherBus || ci4rail && symbols == 2) {
            isFilteredPause = false;
            return 0;
        }
        isFilteredPause = hasFrames
                && lostFrames == 0
                && (filters & TIMEOUT_FILTER) != 0
                && ticks * TICK_NANOS - time > LONGEST_PAUSE;
        hasFrames = true;
        time = ticks * TICK_NANOS;

        // The first and the last symbol are the delimiters.
        int length = Math.max(0, symbols - 2);
        if (packet.length < length + 3) {
            packet = new byte[length + 3];
        }
        return CheckOctets.toPacket(
                flags(frame, status, symbols), frame, status + symbols + 1, length, !ci4rail, packet);
    }

    private int flags(byte[] frame, int status, int symbols) {
        int kind = frame[status] & 3;
        int flags = ((frame[status] & STATUS_LINE) != 0) == ci4rail ? Mvb.LINE_B : 0;
        if (kind == STATUS_SLAVE) {
            flags |= Mvb.SLAVE;
        } else if (kind != STATUS_MASTER) {
            // The sniffer could not tell, but only a slave frame can be long.
            boolean isLong = symbols - 2 > CheckOctets.frameBytes(Mvb.MASTER_DATA_BYTES);
            flags |= Mvb.DAMAGED | (isLong ? Mvb.SLAVE : 0);
        }
        for (int i = 0; i < symbols; i++) {
            int code = frame[status + i] & 7;
            if (code == 4 || code == 5 && i < symbols - 1) {
                flags |= Mvb.DAMAGED;
            }
        }
        return flags;
    }

    byte[] packet() {
        return packet;
    }

    long time() {
        return time;
    }

    long lostFrames() {
        return isFilteredPause ? 1 : lostFrames;
    }

    String lossPhrase() {
        return isFilteredPause
                ? "pauses in which the sniffer's filter may have dropped polls"
                : "frames lost from the sniffer's numbering";
    }

    void describe(SourceTraits traits) {
        if (ci4rail) {
            traits.addBlindSpot(Mvb.REPLY_DELAYS);
            traits.addBlindSpot(Mvb.DAMAGED_FRAMES);
        }
        if ((filters & LINE_FILTER) != 0) {
            traits.addBlindSpot("frames that the sniffer's line filter drops");
        }
        if ((filters & TIMEOUT_FILTER) != 0) {
            traits.addBlindSpot(Mvb.UNANSWERED_POLLS);
        }
    }
}
