package org.vespec.adapters.internal.live.play;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.vespec.adapters.internal.io.RecordBuffer;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.live.device.TextLineDecoder;
import org.vespec.runtime.internal.InputInfo;

/**
 * Sends packet-log lines, as many at once as fit into an Ethernet frame. Notes before them give the number of the next
 * packet and the traits of the recording, again and again, because a monitor may join at any time.
 */
final class TextPlayTarget extends PlayTarget {
    private static final int USUAL_DATAGRAM = 1400;
    private static final int LONGEST_TIME = 22;

    /** A serial line is too slow for notes before every write. */
    private static final long SERIAL_NOTE_NANOS = 1_000_000_000;

    private final RecordBuffer output;
    private final boolean isDatagrams;
    private List<String> traits = List.of();
    private boolean timed = true;
    private long sentBytes;
    private long packets;
    private long notedAt;

    TextPlayTarget(Wire wire, Closeable line, boolean isDatagrams) {
        super(wire, line);
        this.isDatagrams = isDatagrams;
        output = new RecordBuffer(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                wire.send(bytes, offset, length);
            }
        });
    }

    @Override
    void describe(InputInfo input) throws IOException {
        flush();
        timed = input.timed();
        traits = SourceTraits.textNotes(input);
        notedAt = System.nanoTime() - SERIAL_NOTE_NANOS;
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            skipped++;
            return;
        }
        makeRoom(LONGEST_TIME + 2 * length);
        if (timed) {
            output.putTime(time).put(' ');
        }
        output.putHex(bytes, offset, length).put('\n');
        packets++;
    }

    @Override
    void clock(long time) throws IOException {
        if (timed) {
            makeRoom(2 * LONGEST_TIME);
            note(SourceTraits.CLOCK_NOTE).putTime(time).put('\n');
        }
    }

    /** One more number, so that the loss of the last lines shows too. */
    @Override
    void finish() throws IOException {
        flush();
        numberNext();
        flush();
    }

    @Override
    public void flush() throws IOException {
        output.flush();
        sentBytes = output.size();
    }

    private void makeRoom(int bytes) throws IOException {
        if (output.size() - sentBytes + bytes > USUAL_DATAGRAM) {
            flush();
        }
        if (output.size() == sentBytes && (isDatagrams || System.nanoTime() - notedAt >= SERIAL_NOTE_NANOS)) {
            notedAt = System.nanoTime();
            numberNext();
            for (String trait : traits) {
                note(trait).put('\n');
            }
        }
    }

    private void numberNext() {
        note(TextLineDecoder.NEXT_NOTE).put(Long.toString(packets + 1)).put('\n');
    }

    private RecordBuffer note(String text) {
        return output.put(TextLineDecoder.BEFORE_NOTE).put(text);
    }
}
