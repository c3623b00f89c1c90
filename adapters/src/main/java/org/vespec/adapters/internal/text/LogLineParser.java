package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;

/** Parses a line of a packet log, {@code TIME HEX} or {@code HEX}, in any of its spellings. */
public final class LogLineParser {
    private final Row row;
    private final Hex hex = new Hex();
    private boolean hasTime;
    private long time;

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
        time = hasTime ? Timestamps.parse(text, start, timeEnd) : 0;
        if (row.columns == 2 && row.separator == ',') {
            refuseDecimalComma(text, start, timeEnd, hexStart, hexEnd);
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

    /** {@code 12,000052 004390} could be read as the time 12 and a packet that starts with 000052. */
    private static void refuseDecimalComma(byte[] text, int start, int timeEnd, int hexStart, int hexEnd)
            throws MalformedException {
        int digitsEnd = Timestamps.skipDigits(text, hexStart, hexEnd);
        if (hexStart != timeEnd || digitsEnd - hexStart < 6 || digitsEnd == hexEnd || text[digitsEnd] != ' ') {
            return;
        }
        for (int at = start; at < timeEnd; at++) {
            if (text[at] == '.') {
                return;
            }
        }
        throw new MalformedException("the comma before " + Excerpts.quote(text, hexStart, digitsEnd)
                + " may be a decimal comma or end a column; write the time with a point, or a semicolon after it");
    }
}
