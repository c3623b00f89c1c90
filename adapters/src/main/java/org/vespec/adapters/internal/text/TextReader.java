package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;

/** Reads a packet log or telegram CSV line by line. Lines end in LF, CR LF or CR. */
public final class TextReader implements PacketSource {
    /** Room for the longest packet with {@code 0x} and a space for each byte. */
    static final int MAX_LINE_BYTES = 2 << 20;

    private final InputWindow input;
    private final SourceListener listener;
    private final SourceTraits traits;
    private final Row row = new Row();
    private final LogLineParser log = new LogLineParser(row);

    private final UsualLines usualLines = new UsualLines();

    /** Null for a packet log. */
    private @Nullable TelegramParser telegrams;

    private boolean formatKnown;
    private boolean pastHeadings;
    private boolean hasRecords;
    private long headings;

    /** The number of the line at the input's position. */
    private long line = 1;

    /** So many bytes from the input's position on are known to hold no line end. */
    private int searched;

    private boolean afterCarriageReturn;
    private boolean inOverlongLine;

    private TextReader(InputWindow input, SourceListener listener) {
        this.input = input;
        this.listener = listener;
        this.traits = new SourceTraits(input.name, "packet log");
    }

    /** Tells the format from the first records. */
    public static PacketSource open(InputWindow input, SourceListener listener) {
        return new TextReader(input, listener);
    }

    public static PacketSource open(InputWindow input, boolean holdsTelegrams, SourceListener listener) {
        TextReader reader = new TextReader(input, listener);
        reader.setFormat(holdsTelegrams);
        return reader;
    }

    /** The text in an encoding in which digits are single bytes. UTF-16 is known by its mark or by its zeros. */
    public static InputWindow decoded(InputWindow input) {
        if (input.startsWith(0xff, 0xfe)) {
            return WideText.narrowed(input, input.startsWith(0xff, 0xfe, 0, 0) ? 4 : 2, false);
        }
        if (input.startsWith(0xfe, 0xff) || input.startsWith(0, 0, 0xfe, 0xff)) {
            return WideText.narrowed(input, input.startsWith(0) ? 4 : 2, true);
        }
        if (input.require(2) && (input.buffer[input.position] == 0) != (input.buffer[input.position + 1] == 0)) {
            boolean bigEndian = input.startsWith(0);
            if (input.require(4) && input.buffer[input.position + (bigEndian ? 2 : 3)] == 0) {
                return WideText.narrowed(input, 2, bigEndian);
            }
        }
        return input;
    }

    static int lineEnd(byte[] text, int at, int to) {
        while (at < to && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        return at;
    }

    @Override
    public boolean fill(PacketBatch batch) throws UnreadableException {
        while (!batch.isFull() && batch.clock == PacketBatch.NO_CLOCK) {
            skipLineFeed();
            if (searched == 0 && !inOverlongLine && readUsualLines(batch)) {
                continue;
            }
            int end = lineEnd(input.buffer, input.position + searched, input.limit);
            searched = end - input.position;
            if (searched > MAX_LINE_BYTES || inOverlongLine) {
                skipOverlongLine(end);
                end = input.position;
            }
            if (end == input.limit) {
                if (batch.count > 0) {
                    return true;
                }
                if (input.readMore()) {
                    continue;
                }
                if (input.remaining() == 0) {
                    return end();
                }
                if (input.failure() != null) {
                    throw new UnreadableException(place(), "this line is cut short");
                }
                end = input.limit;
            }
            if (!readLine(batch, end)) {
                return true;
            }
        }
        return true;
    }

    private boolean readUsualLines(PacketBatch batch) {
        int count = usualLines.read(input, batch);
        if (count > 0) {
            line += count;
            batch.input = traits.current();
        }
        return count > 0;
    }

    private void skipLineFeed() {
        if (afterCarriageReturn && input.remaining() > 0) {
            afterCarriageReturn = false;
            input.position += input.buffer[input.position] == '\n' ? 1 : 0;
        }
    }

    private void skipOverlongLine(int end) {
        if (!inOverlongLine) {
            listener.unreadable(place(), "this line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB");
        }
        inOverlongLine = end == input.limit;
        input.position = end;
        searched = 0;
    }

    private boolean end() throws UnreadableException {
        if (!pastHeadings && headings > 1) {
            throw new UnreadableException(
                    input.name, "none of its lines starts with a time or hex, so this is not a recording");
        }
        endHeadings();
        return false;
    }

    /** False if the batch must be handed on, and the line read again. */
    private boolean readLine(PacketBatch batch, int end) {
        row.split(input.buffer, input.position, end);
        try {
            if (!(row.isBlank() ? readComment(batch, end) : readRow(batch, end))) {
                return false;
            }
        } catch (MalformedException e) {
            listener.unreadable(place(), e.reason());
        }
        afterCarriageReturn = end < input.limit && input.buffer[end] == '\r';
        input.position = Math.min(end + 1, input.limit);
        searched = 0;
        line++;
        return true;
    }

    private boolean readComment(PacketBatch batch, int end) throws MalformedException {
        int start = Math.min(row.commentAt() + 1, end);
        String comment = new String(input.buffer, start, end - start, UTF_8).strip();
        if (!comment.startsWith(SourceTraits.NOTE)) {
            return true;
        }
        // A spreadsheet pads the line with separators, and may quote it.
        int length = comment.length();
        while (",;\"".indexOf(comment.charAt(length - 1)) >= 0) {
            length--;
        }
        String note = comment.substring(0, length);
        if (!note.startsWith(SourceTraits.CLOCK_NOTE)) {
            // The general path announces new traits.
            usualLines.forget();
            traits.read(note);
        } else if (traits.isTimed()) {
            long time = Timestamps.parse(note.substring(SourceTraits.CLOCK_NOTE.length()));
            if (!traits.announce(batch)) {
                return false;
            }
            batch.clock = time;
        }
        return true;
    }

    private boolean readRow(PacketBatch batch, int end) throws MalformedException {
        if (!pastHeadings && !row.startsLikeRecord()) {
            headings++;
            return true;
        }
        endHeadings();
        if (!formatKnown) {
            setFormat(TextFormats.holdsTelegrams(input.buffer, input.position, end, input.limit));
        }
        if (telegrams != null) {
            telegrams.parseRow();
        } else {
            log.parseRow();
        }
        checkTimed(telegrams != null ? telegrams.hasTime() : log.hasTime());
        if (!traits.announce(batch)) {
            return false;
        }
        if (telegrams != null) {
            telegrams.addTo(batch);
        } else {
            batch.add(log.time(), log.bytes(), 0, log.length());
            usualLines.learn(input.buffer, input.position, end, input.limit, log.time(), log.length());
        }
        return true;
    }

    private void endHeadings() {
        if (!pastHeadings && headings > 0) {
            listener.counted("heading lines skipped", headings);
        }
        pastHeadings = true;
    }

    private void setFormat(boolean holdsTelegrams) {
        formatKnown = true;
        if (holdsTelegrams) {
            telegrams = new TelegramParser(row);
            traits.setFormat("telegram CSV");
            traits.addBlindSpot(Mvb.REPLY_DELAYS);
        }
    }

    private void checkTimed(boolean hasTime) throws MalformedException {
        if (!hasRecords) {
            hasRecords = true;
            traits.setTimed(hasTime);
        } else if (hasTime != traits.isTimed()) {
            throw new MalformedException(
                    hasTime
                            ? "this line has a time, but the file's first packet has none"
                            : "this line has no time (seconds need a point), but the file's first packet has one");
        }
    }

    private String place() {
        return input.name + ":" + line;
    }

    @Override
    public void close() {}
}
