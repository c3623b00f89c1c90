package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.ClockJumps;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.io.Words;
import org.vespec.runtime.internal.PacketBatch;

/**
 * The fast path for packet logs. A line is usual if it looks like the last one that the general parser read: the same
 * text up to the time's point, as many decimals, the same text up to the packet, then hex that is spaced alike, and
 * the same line end. Any other line is left to the general parser, so this class decides nothing about what is valid.
 */
final class UsualLines {
    private static final int MAX_PREFIX_BYTES = 24;
    private static final int MAX_DECIMALS = 9;
    private static final long ZEROS = 0x3030_3030_3030_3030L;

    /** Short runs get the loop compiled within the first thousands of lines. */
    private static final int RUN_LINES = 64;

    private boolean hasPattern;
    private long previous;

    // The text before the decimals, in three words, and the masks of its bytes.
    private long prefix0;
    private long prefix1;
    private long prefix2;
    private long mask0;
    private long mask1;
    private long mask2;
    private int decimalsAt;
    private long wholeNanos;

    /** Of the first eight decimals. */
    private long decimalsMask;

    /** 0xff if there is a ninth decimal, else 0. */
    private int ninthMask;

    private int suffixAt;
    private long suffix;
    private long suffixMask;
    private int hexAt;

    /** 1 if a space stands between bytes, else 0. */
    private int gap;

    private int lineEnd;
    private int lineEndMask;
    private int lineEndBytes;

    /** Takes the pattern of a line that the general parser has read as this time and so many bytes, if it has one. */
    void learn(byte[] text, int from, int end, int limit, long time, int packetBytes) {
        int padding = text[end - 1] == ' ' ? 1 : 0;
        // A packet of one byte does not show how the others are spaced.
        gap = packetBytes == 1 ? gap : end - padding - 3 >= from && text[end - padding - 3] == ' ' ? 1 : 0;
        int hex = end - padding - (2 + gap) * packetBytes + gap;
        hasPattern = false;
        if (end == limit
                || hex < from
                || !isHex(text, hex, packetBytes)
                || hex > from && !Timestamps.isDigit(text[from])) {
            return;
        }
        int decimals = from;
        while (decimals < hex && (Timestamps.isDigit(text[decimals]) || "-:T ".indexOf(text[decimals]) >= 0)) {
            decimals++;
        }
        int decimalsEnd = from;
        if (hex > from) {
            if (decimals == hex || text[decimals] != '.' && !(text[decimals] == ',' && text[hex - 1] == ';')) {
                return;
            }
            decimalsEnd = Timestamps.skipDigits(text, ++decimals, hex);
        }
        int count = decimalsEnd - decimals;
        if (decimals - from > MAX_PREFIX_BYTES
                || count > MAX_DECIMALS
                || hex > from && (count == 0 || !isPlainSuffix(text, decimalsEnd, hex))) {
            return;
        }
        decimalsAt = decimals - from;
        mask0 = mask(decimalsAt);
        mask1 = mask(decimalsAt - 8);
        mask2 = mask(decimalsAt - 16);
        prefix0 = Words.getLong(text, from);
        prefix1 = Words.getLong(text, from + 8);
        prefix2 = Words.getLong(text, from + 16);
        wholeNanos = time - time % Timestamps.SECOND;
        decimalsMask = mask(count);
        ninthMask = count == MAX_DECIMALS ? 0xff : 0;
        suffixAt = decimalsEnd - from;
        suffix = Words.getLong(text, decimalsEnd);
        suffixMask = mask(hex - decimalsEnd);
        hexAt = hex - from;
        lineEndBytes = padding + (text[end] == '\r' ? 2 : 1);
        lineEnd = (text[end] == '\r' ? '\r' | '\n' << 8 : '\n') << 8 * padding | ' ' * padding;
        lineEndMask = (int) mask(lineEndBytes);
        hasPattern = wholeNanos < Long.MAX_VALUE - 2 * Timestamps.SECOND;
    }

    private boolean isHex(byte[] text, int from, int bytes) {
        for (int i = 0, at = from; i < bytes; i++, at += 2 + gap) {
            if ((Hex.digit(text[at]) | Hex.digit(text[at + 1])) < 0 || gap > 0 && i > 0 && text[at - 1] != ' ') {
                return false;
            }
        }
        return true;
    }

    /** An optional Z and one separator, perhaps with spaces. Anything else, such as an exponent, may change the time. */
    private static boolean isPlainSuffix(byte[] text, int from, int to) {
        int at = from < to && text[from] == 'Z' ? from + 1 : from;
        if (at == to || " \t,;".indexOf(text[at]) < 0) {
            return false;
        }
        return Row.skipSpaces(text, at + 1, to) == to && to - from <= Long.BYTES;
    }

    private static long mask(int bytes) {
        return bytes <= 0 ? 0 : bytes >= Long.BYTES ? -1 : (1L << 8 * bytes) - 1;
    }

    /** Adds the usual lines at the input's position to the batch, passes them, and gives their number. */
    int read(InputWindow input, PacketBatch batch, long previousTime) {
        if (!hasPattern) {
            return 0;
        }
        previous = previousTime;
        int before = batch.count;
        int filled = before == 0 ? 0 : batch.offsets[before - 1] + batch.lengths[before - 1];
        // Two digits make a byte, so text up to here fits the batch, and no packet in it is beyond the limit.
        int room = Math.min(batch.bytes.length - filled - Integer.BYTES, PacketBatch.MAX_PACKET_BYTES);
        int limit = Math.min(input.limit, input.position + 2 * room);
        if (limit > input.position) {
            // No line goes past this mark. It lies in the slack, unless the batch is nearly full.
            byte hidden = input.buffer[limit];
            input.buffer[limit] = 0;
            for (int goal = before; batch.count == goal && goal < batch.offsets.length; ) {
                goal = Math.min(goal + RUN_LINES, batch.offsets.length);
                filled = readRun(input, limit, batch, goal, filled);
            }
            input.buffer[limit] = hidden;
        }
        return batch.count - before;
    }

    private int readRun(InputWindow input, int limit, PacketBatch batch, int goal, int filled) {
        byte[] text = input.buffer;
        byte[] bytes = batch.bytes;
        int at = input.position;
        int count = batch.count;
        long before = previous;
        while (count < goal) {
            long time = timeAt(text, at);
            int hex = Math.min(at + hexAt, limit);
            int length;
            int end;
            if (gap == 0) {
                length = HexRuns.decode(text, hex, bytes, filled);
                end = hex + 2 * length;
            } else {
                length = HexRuns.decodeSpaced(text, hex, bytes, filled);
                end = hex + Math.max(0, 3 * length - 1);
            }
            int wrongEnd = (Words.getInt(text, end) ^ lineEnd) & lineEndMask;
            // One test for all: a branch that is first taken late would make the JIT compiler start again.
            if ((time | -wrongEnd | length - 1 | ClockJumps.margin(before, time)) < 0) {
                break;
            }
            before = time;
            batch.times[count] = time;
            batch.offsets[count] = filled;
            batch.lengths[count++] = length;
            filled += length;
            at = end + lineEndBytes;
        }
        previous = before;
        input.position = at;
        batch.count = count;
        return filled;
    }

    /** Negative unless the line has the pattern up to its hex. */
    private long timeAt(byte[] text, int at) {
        long digits = (Words.getLong(text, at + decimalsAt) ^ ZEROS) & decimalsMask;
        int ninth = (text[at + decimalsAt + 8] ^ '0') & ninthMask;
        long wrong = (Words.getLong(text, at) ^ prefix0) & mask0
                | (Words.getLong(text, at + suffixAt) ^ suffix) & suffixMask
                | (digits | digits + 0x0606_0606_0606_0606L) & 0xf0f0_f0f0_f0f0_f0f0L
                | 9 - ninth >> 31;
        if (decimalsAt > Long.BYTES) {
            wrong |= (Words.getLong(text, at + 8) ^ prefix1) & mask1 | (Words.getLong(text, at + 16) ^ prefix2) & mask2;
        }
        // Neighbours are joined into numbers of two, four and eight digits.
        digits = digits * (1 + (10 << 8)) >>> 8 & 0x00ff_00ff_00ff_00ffL;
        digits = digits * (1 + (100 << 16)) >>> 16 & 0x0000_ffff_0000_ffffL;
        digits = digits * (1 + (10_000L << 32)) >>> 32;
        return wholeNanos + 10 * digits + ninth | (wrong | -wrong) >> 63;
    }
}
