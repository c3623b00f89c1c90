package org.vespec.adapters.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.UnreadableException;

/** Cuts a value change dump into its words, which any white space parts. */
final class VcdWords {
    private static final int LONGEST_WORD = 1 << 16;

    private final InputWindow input;
    private long line = 1;

    /** Of the current word in the input's buffer. */
    int start;

    int end;

    VcdWords(InputWindow input) {
        this.input = input;
        if (input.startsWith(0xef, 0xbb, 0xbf)) {
            input.position += 3;
        }
    }

    /** False at the end of the file. */
    boolean next() throws UnreadableException {
        for (; input.require(1) && isSpace(input.buffer[input.position]); input.position++) {
            line += input.buffer[input.position] == '\n' ? 1 : 0;
        }
        int length = 0;
        while (input.require(length + 1) && !isSpace(input.buffer[input.position + length])) {
            if (++length > LONGEST_WORD) {
                throw new UnreadableException(
                        place(), "this word is longer than the limit of 64 kB; the rest is not read");
            }
        }
        start = input.position;
        end = start + length;
        input.position = end;
        return length > 0;
    }

    byte[] bytes() {
        return input.buffer;
    }

    String text(int from) {
        return new String(input.buffer, start + from, end - start - from, UTF_8);
    }

    /** The first words up to the next {@code $end}. */
    List<String> section() throws UnreadableException {
        List<String> words = new ArrayList<>();
        while (next() && !text(0).equals("$end")) {
            if (words.size() < 64) {
                words.add(text(0));
            }
        }
        return words;
    }

    String place() {
        return input.name + ":" + line;
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }
}
