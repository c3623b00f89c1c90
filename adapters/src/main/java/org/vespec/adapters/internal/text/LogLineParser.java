package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;

/** Parses a line of a packet log, {@code TIME HEX} or {@code HEX}, in any of its spellings. */
public final class LogLineParser {
    /** What a comma is that stands between digits, as in {@code 11,2010 00 01 01}. */
    enum Comma {
        UNKNOWN,
        DECIMAL,
        ENDS_TIME,
        /** The lines so far would make sense either way. */
        DOUBTFUL
    }

    Comma comma = Comma.UNKNOWN;
    int unitDigits = Timestamps.SECOND_DIGITS;

    private final Row row;
    private final Hex hex = new Hex();
    private boolean hasTime;
    private long time;
    private long writtenStep;

    public LogLineParser() {
        this(new Row());
    }

    LogLineParser(Row row) {
        this.row = row;
    }

    /**
     * Parses a line without its end. The packet is valid until the next call.
     *
     * @return false if the line is blank or only a comment
     */
    public boolean parse(byte[] line, int from, int to) throws MalformedException {
        row.split(line, from, to > from && line[to - 1] == '\r' ? to - 1 : to);
        if (row.isBlank()) {
            return false;
        }
        parseRow();
        return true;
    }

    /** Whether the line that was just refused does not even start like a time or hex. */
    public boolean isHeading() {
        return !row.isBlank() && !row.startsLikeRecord();
    }

    public boolean hasTime() {
        return hasTime;
    }

    /** 0 if the line has none. */
    public long time() {
        return time;
    }

    /** The nanoseconds that the last digit of the time stands for. */
    public long writtenStep() {
        return writtenStep;
    }

    /** The packet starts at index 0. */
    public byte[] bytes() {
        return hex.bytes;
    }

    public int length() {
        return hex.length;
    }

    void parseRow() throws MalformedException {
        row.dropEmptyColumns();
        if (row.columns > 2) {
            throw new MalformedException("this line has " + row.columns + " columns; a packet log has a time and hex");
        }
        byte[] text = row.text;
        int start = row.start(0);
        int timeEnd = row.columns == 2 ? row.end(0) : endOfTime(text, start, row.end(0));
        int hexStart = row.columns == 2 ? row.start(1) : timeEnd;
        int hexEnd = row.end(row.columns - 1);
        hasTime = timeEnd > start;
        int decimalsEnd = row.columns == 2 && row.separator == ','
                ? endOfDecimals(text, start, timeEnd, hexStart, hexEnd)
                : hexStart;
        if (decimalsEnd > hexStart) {
            byte[] joined = (row.cell(0) + "." + new String(text, hexStart, decimalsEnd - hexStart, US_ASCII))
                    .getBytes(US_ASCII);
            readTime(joined, 0, joined.length);
            hexStart = decimalsEnd;
        } else {
            readTime(text, start, timeEnd);
        }
        hex.decode(text, hexStart, hexEnd);
        if (hex.length == 0) {
            throw new MalformedException("this line has a time but no packet");
        }
    }

    /** Where the time at the start of a column ends; at that start if it holds only hex. */
    private static int endOfTime(byte[] text, int from, int to) {
        int end = Row.skipWord(text, from, to);
        if (Timestamps.startsWithDate(text, from, to)) {
            end = end == from + 10 && end < to ? Row.skipWord(text, end + 1, to) : end;
            int zone = end + 1 < to ? text[end + 1] : 0;
            boolean hasZone = zone == '+' || zone == '-' || (zone | 0x20) == 'z' || (zone | 0x20) == 'u';
            return hasZone ? Row.skipWord(text, end + 1, to) : end;
        }
        for (int at = from; at < end; at++) {
            if (text[at] == '.' || text[at] == ',' || text[at] == '-' || text[at] == '+' || text[at] == ':') {
                return end;
            }
        }
        return from;
    }

    private void readTime(byte[] text, int from, int to) throws MalformedException {
        time = hasTime ? Timestamps.parse(text, from, to, unitDigits) : 0;
        writtenStep = Timestamps.writtenStep(text, from, to, unitDigits);
    }

    /**
     * {@code 12,000052 004390} could be the time 12 and a packet that starts with 000052. Gives the end of the digits
     * after the comma if they are decimals, and else their start.
     */
    private int endOfDecimals(byte[] text, int start, int timeEnd, int from, int to) throws MalformedException {
        int end = Timestamps.skipDigits(text, from, to);
        for (int at = start; at < timeEnd; at++) {
            if (text[at] == '.') {
                return from;
            }
        }
        if (from != timeEnd || end == from || end < to && text[end] != ' ' || end == to && comma != Comma.DECIMAL) {
            comma = comma == Comma.UNKNOWN ? Comma.ENDS_TIME : comma;
            return from;
        }
        int digits = end - from;
        int next = Row.skipSpaces(text, end, to);
        int nextDigits = Row.skipWord(text, next, to) - next;
        // No hex has an odd number of digits, and nobody spaces all bytes but the first few.
        if (comma == Comma.UNKNOWN && (digits % 2 == 1 || digits > 2 && nextDigits == 2)) {
            comma = Comma.DECIMAL;
        }
        if (comma == Comma.DOUBTFUL || comma == Comma.UNKNOWN && digits > 2) {
            throw new MalformedException("the comma before " + Excerpts.quote(text, from, end)
                    + " may be a decimal comma or end a column; write the time with a point, or a semicolon after it");
        }
        return comma == Comma.DECIMAL ? end : from;
    }
}
