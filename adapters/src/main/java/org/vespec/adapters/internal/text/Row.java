package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.vespec.adapters.internal.io.Timestamps;

/**
 * One line, cut into columns. It works on a cleaned copy with no comment, quotes, byte-order mark or unusual spaces.
 * Columns are split at semicolons, else at tabs, else at commas, so that a decimal comma survives beside the first two.
 */
final class Row {
    static final int MAX_COLUMNS = 64;

    byte[] text = new byte[256];

    /** The number of columns, empty ones included. */
    int columns;

    /** The number of columns up to the last that is not empty. */
    int filledColumns;

    /** 0 if there is one column. */
    byte separator;

    private final int[] starts = new int[MAX_COLUMNS];
    private final int[] ends = new int[MAX_COLUMNS];
    private final int[] filledStarts = new int[MAX_COLUMNS];
    private final int[] filledEnds = new int[MAX_COLUMNS];
    private int filledCount;
    private int length;
    private int commentAt;

    void split(byte[] line, int from, int to) {
        if (text.length < to - from) {
            text = Arrays.copyOf(text, to - from);
        }
        separator = findSeparator(line, from, to);
        columns = 0;
        filledColumns = 0;
        filledCount = 0;
        length = 0;
        int start = 0;
        boolean quoted = false;
        for (int at = from; at < commentAt; at++) {
            byte b = line[at];
            if (b == separator && separator != 0 && !quoted) {
                endColumn(start);
                start = length;
            } else if (b > '"') {
                text[length++] = b;
            } else {
                quoted ^= b == '"';
                int blank = blankBytes(line, at, commentAt);
                text[length++] = blank > 0 ? (byte) ' ' : b;
                at += Math.max(0, blank - 1);
            }
        }
        endColumn(start);
    }

    private byte findSeparator(byte[] line, int from, int to) {
        boolean quoted = false;
        boolean semicolon = false;
        boolean comma = false;
        boolean tab = false;
        // A tab that only pads a line or a comma does not make that comma a decimal one.
        boolean tabBetweenValues = false;
        boolean afterValue = false;
        boolean afterValueAndTab = false;
        int at = from;
        for (; at < to && line[at] != '#'; at++) {
            byte b = line[at];
            quoted ^= b == '"';
            if (b == '\t' && !quoted) {
                tab = true;
                afterValueAndTab = afterValue;
            } else if (b != ' ') {
                semicolon |= b == ';' && !quoted;
                afterValue = b != ',' || quoted;
                comma |= !afterValue;
                tabBetweenValues |= afterValueAndTab && afterValue;
                afterValueAndTab = false;
            }
        }
        commentAt = at;
        return (byte) (semicolon ? ';' : comma && !tabBetweenValues ? ',' : tab ? '\t' : 0);
    }

    /** The length of the space, quote or invisible mark at this place, in UTF-8 or Windows-1252; 0 if there is none. */
    private static int blankBytes(byte[] line, int at, int to) {
        int first = line[at] & 0xff;
        if (first == ' ' || first == '\t' || first == '"' || first == '\f' || first == 0xa0 || first == 0x1a) {
            return 1;
        }
        int second = at + 1 < to ? line[at + 1] & 0xff : 0;
        if (first == 0xc2 && second == 0xa0) {
            return 2;
        }
        int three = first << 16 | second << 8 | (at + 2 < to ? line[at + 2] & 0xff : 0);
        // A byte-order mark, which joined files have in the middle; spaces of fixed width; the narrow no-break space.
        return three == 0xefbbbf || three >= 0xe28080 && three <= 0xe2808b || three == 0xe280af ? 3 : 0;
    }

    private void endColumn(int from) {
        int start = skipSpaces(text, from, length);
        int end = length;
        while (end > start && text[end - 1] == ' ') {
            end--;
        }
        if (columns < MAX_COLUMNS) {
            starts[columns] = start;
            ends[columns] = end;
        }
        columns++;
        if (end > start) {
            filledColumns = columns;
            if (filledCount < MAX_COLUMNS) {
                filledStarts[filledCount] = start;
                filledEnds[filledCount] = end;
            }
            filledCount++;
        }
    }

    /** Closes the gaps that empty columns leave, as in a log that is lined up with tabs. */
    void dropEmptyColumns() {
        System.arraycopy(filledStarts, 0, starts, 0, Math.min(filledCount, MAX_COLUMNS));
        System.arraycopy(filledEnds, 0, ends, 0, Math.min(filledCount, MAX_COLUMNS));
        columns = filledCount;
        filledColumns = filledCount;
    }

    boolean isBlank() {
        return filledColumns == 0;
    }

    /** Where the comment's {@code #} is in the line, or the line's end. */
    int commentAt() {
        return commentAt;
    }

    boolean isEmpty(int column) {
        return column < 0 || column >= Math.min(filledColumns, MAX_COLUMNS) || starts[column] == ends[column];
    }

    /** Empty for a column that the row does not have. */
    String cell(int column) {
        return isEmpty(column) ? "" : new String(text, starts[column], ends[column] - starts[column], ISO_8859_1);
    }

    int start(int column) {
        return starts[column];
    }

    int end(int column) {
        return ends[column];
    }

    /** Whether a line that is not blank starts like a time or hex. "DB Regio" and "Date" do not, but "ff00" does. */
    boolean startsLikeRecord() {
        int start = filledStarts[0];
        int end = skipWord(text, start, filledEnds[0]);
        int first = start;
        while (first < end - 1 && (text[first] == '-' || text[first] == '+' || text[first] == '.')) {
            first++;
        }
        boolean isWideDigit = end - first >= 3
                && text[first] == (byte) 0xef
                && text[first + 1] == (byte) 0xbc
                && (text[first + 2] & 0xf0) == 0x90;
        if (Timestamps.isDigit(text[first]) || isWideDigit) {
            return true;
        }
        int at = start;
        boolean hasDigit = false;
        for (; at < end && Hex.digit(text[at]) >= 0; at++) {
            hasDigit |= Timestamps.isDigit(text[at]);
        }
        return hasDigit && (at == end || at - start >= 4) || at - start >= 2 && isAllHex();
    }

    /** Whether the columns after the first hold nothing but hex digits, and some, as if a record had lost its time. */
    boolean endsLikeRecord() {
        boolean hasDigit = false;
        for (int at = columns > 1 ? starts[1] : length; at < length; at++) {
            if (text[at] != ' ' && Hex.digit(text[at]) < 0) {
                return false;
            }
            hasDigit |= Timestamps.isDigit(text[at]);
        }
        return hasDigit;
    }

    private boolean isAllHex() {
        for (int at = 0; at < length; at++) {
            if (text[at] != ' ' && Hex.digit(text[at]) < 0) {
                return false;
            }
        }
        return true;
    }

    static int skipSpaces(byte[] text, int at, int to) {
        while (at < to && text[at] == ' ') {
            at++;
        }
        return at;
    }

    static int skipWord(byte[] text, int at, int to) {
        while (at < to && text[at] != ' ') {
            at++;
        }
        return at;
    }
}
