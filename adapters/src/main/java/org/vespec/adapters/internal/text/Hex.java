package org.vespec.adapters.internal.text;

import java.util.Arrays;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.runtime.internal.PacketBatch;

/** Decodes bytes written in hex, spaced or not, each group with or without {@code 0x}. */
final class Hex {
    byte[] bytes = new byte[64];
    int length;

    /** The value of a digit, or -1. */
    static int digit(int c) {
        if (c >= '0' && c <= '9') {
            return c - '0';
        }
        int lower = c | 0x20;
        return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
    }

    /** An empty cell gives no bytes. */
    void decode(Row row, int column) throws MalformedException {
        length = 0;
        if (!row.isEmpty(column)) {
            decode(row.text, row.start(column), row.end(column));
        }
    }

    void decode(byte[] text, int from, int to) throws MalformedException {
        if (bytes.length < (to - from) / 2) {
            bytes = Arrays.copyOf(bytes, to - from);
        }
        length = 0;
        for (int at = Row.skipSpaces(text, from, to); at < to; ) {
            at = Row.skipSpaces(text, decodeGroup(text, at, to), to);
        }
        if (length > PacketBatch.MAX_PACKET_BYTES) {
            throw new MalformedException(
                    "this packet has " + length + " bytes, and the limit is " + PacketBatch.MAX_PACKET_BYTES);
        }
    }

    private int decodeGroup(byte[] text, int from, int to) throws MalformedException {
        boolean prefixed = to - from > 2 && text[from] == '0' && (text[from + 1] | 0x20) == 'x';
        int start = prefixed ? from + 2 : from;
        int at = start;
        for (int value; at + 1 < to && (value = digit(text[at]) << 4 | digit(text[at + 1])) >= 0; at += 2) {
            bytes[length++] = (byte) value;
        }
        if (at > start && (at == to || text[at] == ' ')) {
            return at;
        }
        int end = Row.skipWord(text, at, to);
        boolean odd = end == at + 1 && digit(text[at]) >= 0;
        throw new MalformedException(
                Excerpts.quote(text, from, end) + (odd ? " has an odd number of hex digits" : " is not hex"));
    }
}
