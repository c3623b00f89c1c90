package org.vespec.adapters.internal.pcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Words;

/** Steps through the options at the end of a pcapng block. */
final class BlockOptions {
    private final CaptureReader reader;
    private int next;
    private int end;
    private int value;

    int code;
    int length;

    BlockOptions(CaptureReader reader) {
        this.reader = reader;
    }

    void start(int from, int to) {
        next = from;
        end = to;
    }

    /** False after the last option, and at one that runs past the block. */
    boolean next() {
        if (next >= end || reader.unsignedShortAt(next) == Pcapng.OPTION_END) {
            return false;
        }
        code = reader.unsignedShortAt(next);
        length = reader.unsignedShortAt(next + 2);
        value = next + 4;
        next = value + Pcapng.padded(length);
        return !ranPastBlock();
    }

    boolean ranPastBlock() {
        return next > end;
    }

    boolean is(int wantedCode, int wantedLength) {
        return code == wantedCode && length == wantedLength;
    }

    int byteValue() {
        return reader.input.buffer[value] & 0xff;
    }

    int intValue() {
        return reader.intAt(value);
    }

    long longValue() {
        long stored = Words.getLong(reader.input.buffer, value);
        return reader.bigEndian ? Long.reverseBytes(stored) : stored;
    }

    /** Those lines of a comment that are our notes. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (code == Pcapng.OPTION_COMMENT) {
            for (String line : new String(reader.input.buffer, value, length, UTF_8).split("\n", -1)) {
                if (line.startsWith(SourceTraits.NOTE)) {
                    notes.add(line);
                }
            }
        }
        return notes;
    }
}
