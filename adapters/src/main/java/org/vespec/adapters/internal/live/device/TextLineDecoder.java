package org.vespec.adapters.internal.live.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.vespec.adapters.internal.io.EvidentStep;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.text.LogLineParser;

/** Packet-log lines from a serial port or from datagrams, with the notes that {@code play} puts between them. */
public final class TextLineDecoder implements ByteDecoder {
    /** Gives the number of the next packet, so that a gap can be counted and placed. */
    public static final String NEXT_NOTE = SourceTraits.NOTE + "next ";

    public static final String BEFORE_NOTE = "# ";

    private static final byte[] NOTE_START = (BEFORE_NOTE + SourceTraits.NOTE).getBytes(UTF_8);
    private static final int LONGEST_LINE = 1 << 16;

    private final String name;
    private final DeviceListener listener;
    private final Timing arrival;
    private final LogLineParser parser = new LogLineParser();
    private final SourceTraits traits;
    private long finestStep = Long.MAX_VALUE;

    private final byte[] line = new byte[LONGEST_LINE];
    private int length;
    private long lineNumber = 1;
    private boolean afterCarriageReturn;
    private boolean skipsLine;
    private boolean pastHeadings;

    /** The sender's number for the next packet; 0 if it gives none. */
    private long expected;

    /** @param arrival the timing of lines that have no time */
    public TextLineDecoder(String name, DeviceListener listener, Timing arrival) {
        this.name = name;
        this.listener = listener;
        this.arrival = arrival;
        listener.expectStrayLines();
        traits = new SourceTraits(name, "packet-log lines");
    }

    public static boolean startsWithNote(byte[] text, int length) {
        return length >= NOTE_START.length
                && Arrays.equals(text, 0, NOTE_START.length, NOTE_START, 0, NOTE_START.length);
    }

    /** Drops what comes before the next line end. */
    public void skipCutLine() {
        skipsLine = true;
        listener.skipped("lines cut by the opening of the port", 1);
    }

    @Override
    public void feed(byte[] bytes, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            byte b = bytes[i];
            if (b == '\r' || b == '\n' && !afterCarriageReturn) {
                readLine();
            } else if (b != '\n' && length < line.length) {
                line[length++] = b;
            } else if (b != '\n' && !skipsLine) {
                skipsLine = true;
                listener.unreadable(place(), "this line is longer than the limit of " + (LONGEST_LINE >> 10) + " kB");
            }
            afterCarriageReturn = b == '\r';
        }
    }

    /** The end of a datagram ends a line too. */
    public void endLine() {
        if (length > 0) {
            readLine();
        }
    }

    private void readLine() {
        try {
            if (!skipsLine && startsWithNote(line, length)) {
                readNote(new String(line, BEFORE_NOTE.length(), length - BEFORE_NOTE.length(), UTF_8).strip());
            } else if (!skipsLine) {
                readPacket();
            }
        } catch (MalformedException e) {
            listener.unreadable(place(), e.reason());
        }
        skipsLine = false;
        length = 0;
        lineNumber++;
    }

    private void readNote(String note) throws MalformedException {
        if (note.startsWith(SourceTraits.CLOCK_NOTE)) {
            listener.senderClock(Timestamps.parse(note.substring(SourceTraits.CLOCK_NOTE.length())));
        } else if (note.startsWith(NEXT_NOTE)) {
            long next = parseNumber(note);
            if (expected > 0 && next > expected) {
                listener.lost(Loss.SEQUENCE, next - expected);
            }
            expected = next;
        } else if (note.equals(SourceTraits.LOST_NOTE)) {
            listener.lost(Loss.DEVICE, 1);
        } else {
            traits.read(note);
        }
    }

    private static long parseNumber(String note) throws MalformedException {
        try {
            return Long.parseLong(note, NEXT_NOTE.length(), note.length(), 10);
        } catch (NumberFormatException e) {
            throw new MalformedException("'" + NEXT_NOTE.strip() + "' needs a packet's number");
        }
    }

    private void readPacket() throws MalformedException {
        try {
            if (!parser.parse(line, 0, length)) {
                return;
            }
        } catch (MalformedException e) {
            if (pastHeadings || !parser.isHeading() || !isPrintable()) {
                countPacket();
                throw e;
            }
            listener.skipped("heading lines skipped", 1);
            return;
        }
        countPacket();
        pastHeadings = true;
        if (parser.hasTime() && Mvb.isShapedLikeFrame(parser.bytes(), 0, parser.length())) {
            finestStep = Math.min(finestStep, parser.writtenStep());
            traits.setEvidentStep(EvidentStep.ofDigits(finestStep));
        }
        listener.describe(parser.hasTime() ? Timing.SENDER : arrival, traits.current());
        if (parser.hasTime()) {
            listener.packet(parser.time(), parser.bytes(), 0, parser.length());
        } else {
            listener.packet(parser.bytes(), 0, parser.length());
        }
    }

    private void countPacket() {
        expected += expected > 0 ? 1 : 0;
    }

    /** Binary packets, or noise at a wrong baud rate, must not pass for a device's greeting. */
    private boolean isPrintable() {
        for (int i = 0; i < length; i++) {
            if (line[i] >= 0 && line[i] < ' ' && line[i] != '\t') {
                return false;
            }
        }
        return true;
    }

    private String place() {
        return name + ":" + lineNumber;
    }
}
