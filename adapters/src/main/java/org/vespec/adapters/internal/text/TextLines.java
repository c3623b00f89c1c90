package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.PacketDelivery;

/** Cuts text into lines, which end in LF, CR LF or CR. The current line starts at the input's position. */
final class TextLines implements PacketDelivery.Place {
    /** Room for the longest packet with {@code 0x} and a space for each byte. */
    static final int MAX_LINE_BYTES = 2 << 20;

    static final int NONE = -1;

    private final InputWindow input;
    private final PacketDelivery delivery;
    private long number = 1;

    /** So many bytes from the input's position on are known to hold no line end. */
    private int searched;

    private boolean afterCarriageReturn;
    private boolean inOverlongLine;

    TextLines(InputWindow input, PacketDelivery delivery) {
        this.input = input;
        this.delivery = delivery;
    }

    static int lineEnd(byte[] text, int at, int to) {
        while (at < to && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        return at;
    }

    /** Whether the input's position is at the start of a line that nobody has looked at. */
    boolean isAtFreshLine() {
        if (afterCarriageReturn && input.remaining() > 0) {
            afterCarriageReturn = false;
            input.position += input.buffer[input.position] == '\n' ? 1 : 0;
        }
        return searched == 0 && !inOverlongLine;
    }

    /** Where the current line ends in the buffer, or {@link #NONE} if it has not all come. */
    int findEnd() {
        int end = lineEnd(input.buffer, input.position + searched, input.limit);
        searched = end - input.position;
        if (searched > MAX_LINE_BYTES || inOverlongLine) {
            if (!inOverlongLine) {
                delivery.unreadable(place(), "this line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB");
            }
            inOverlongLine = end == input.limit;
            input.position = end;
            searched = 0;
        }
        return end == input.limit ? NONE : end;
    }

    void pass(int end) {
        afterCarriageReturn = end < input.limit && input.buffer[end] == '\r';
        input.position = Math.min(end + 1, input.limit);
        searched = 0;
        number++;
    }

    /** Somebody else has moved the input's position past so many lines. */
    void passed(int lines) {
        number += lines;
    }

    @Override
    public String place() {
        return input.name + ":" + number;
    }
}
