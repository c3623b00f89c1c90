package org.vespec.adapters.internal.pcap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.vespec.adapters.internal.pcap.Pcapng.padded;

import java.io.IOException;
import org.vespec.adapters.internal.io.FormatWriter;
import org.vespec.adapters.internal.io.RecordBuffer;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.io.Words;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Writes pcapng with nanoseconds and link type USER0. The traits of the source are the comment of an interface, and a
 * clock reading is a statistics block. Wireshark lists neither as a frame, so its numbers stay those of our packets.
 * Its tools drop statistics blocks when they write a file, so a reading also goes into the comment of the last packet.
 */
public final class PcapngWriter implements FormatWriter {
    private static final byte[] APPLICATION = "vespec".getBytes(UTF_8);
    private static final byte[] NANOSECONDS = {9};
    private static final byte[] NO_COMMENT = {};
    private static final byte[] PADDING = new byte[3];

    /** Each reading writes those since the last packet again. */
    private static final int MOST_READINGS_REWRITTEN = 1024;

    private final RecordBuffer output;
    private int currentInterface = -1;
    private boolean isAfterLoss;
    private boolean lastWasAfterLoss;
    private long lastTime;
    private int readingsSincePacket;

    public PcapngWriter(RecordBuffer output) {
        this.output = output;
    }

    @Override
    public void begin() {
        int size = Pcapng.FRAME_BYTES + 16 + optionBytes(APPLICATION) + 4;
        // Version 1.0, and a section of unknown length.
        output.putInt(Pcapng.SECTION).putInt(size).putInt(Pcapng.BYTE_ORDER_MAGIC);
        output.putInt(1).putInt(-1).putInt(-1);
        putOption(Pcapng.OPTION_APPLICATION, APPLICATION);
        output.putInt(Pcapng.OPTION_END).putInt(size);
    }

    @Override
    public void describe(InputInfo input) throws IOException {
        byte[] notes = String.join("\n", SourceTraits.notes(input)).getBytes(UTF_8);
        // A dissector cannot see an interface's comment.
        byte[] description = ("times may be off by " + Timestamps.format(input.timeTolerance()) + " s").getBytes(UTF_8);
        boolean isCoarse = input.timeTolerance() > 0;
        int size = Pcapng.FRAME_BYTES
                + 8
                + (isCoarse ? optionBytes(description) : 0)
                + optionBytes(notes)
                + optionBytes(NANOSECONDS)
                + 4;
        output.putInt(Pcapng.INTERFACE).putInt(size).putInt(LinkDecoder.USER0).putInt(PacketBatch.MAX_PACKET_BYTES);
        putOption(Pcapng.OPTION_COMMENT, notes);
        if (isCoarse) {
            putOption(Pcapng.OPTION_DESCRIPTION, description);
        }
        putOption(Pcapng.OPTION_TIME_RESOLUTION, NANOSECONDS);
        output.putInt(Pcapng.OPTION_END).putInt(size).endRecord();
        currentInterface++;
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        // The block stays in the buffer until the next one starts, in case a clock reading follows.
        output.dropMark();
        output.endRecord();
        output.mark();
        lastTime = time;
        readingsSincePacket = 0;
        lastWasAfterLoss = isAfterLoss;
        isAfterLoss = false;
        byte[] comment = lastWasAfterLoss ? SourceTraits.LOST_NOTE.getBytes(UTF_8) : NO_COMMENT;
        int size = packetBlockBytes(length, comment);
        startTimedBlock(Pcapng.PACKET, size, time);
        output.putInt(length).putInt(length);
        putPadded(bytes, offset, length);
        endPacketBlock(comment, size);
    }

    @Override
    public void lost() {
        isAfterLoss = true;
    }

    @Override
    public void clock(long time) throws IOException {
        if (++readingsSincePacket > MOST_READINGS_REWRITTEN) {
            output.dropMark();
        }
        byte[] blocks = output.takeBack();
        if (blocks != null) {
            String notes = (lastWasAfterLoss ? SourceTraits.LOST_NOTE + "\n" : "")
                    + SourceTraits.CLOCK_AFTER_NOTE
                    + Timestamps.format(Math.max(0, time - lastTime));
            putAgain(blocks, notes.getBytes(UTF_8));
        }
        int size = Pcapng.FRAME_BYTES + 12;
        startTimedBlock(Pcapng.STATISTICS, size, time);
        output.putInt(size);
        if (blocks == null) {
            output.endRecord();
        }
    }

    /** Writes a packet's block with another comment, and the blocks after it as they were. */
    private void putAgain(byte[] blocks, byte[] comment) {
        int oldSize = Words.getInt(blocks, 4);
        int length = Words.getInt(blocks, 20);
        int size = packetBlockBytes(length, comment);
        output.putInt(Pcapng.PACKET).putInt(size).put(blocks, 8, Pcapng.PACKET_DATA_AT - 8 + padded(length));
        endPacketBlock(comment, size);
        output.put(blocks, oldSize, blocks.length - oldSize);
    }

    private static int packetBlockBytes(int length, byte[] comment) {
        return Pcapng.PACKET_DATA_AT + padded(length) + (comment.length == 0 ? 0 : optionBytes(comment) + 4) + 4;
    }

    private void endPacketBlock(byte[] comment, int size) {
        if (comment.length > 0) {
            putOption(Pcapng.OPTION_COMMENT, comment);
            output.putInt(Pcapng.OPTION_END);
        }
        output.putInt(size);
    }

    private void startTimedBlock(int type, int size, long time) {
        output.putInt(type).putInt(size).putInt(currentInterface);
        output.putInt((int) (time >>> 32)).putInt((int) time);
    }

    private static int optionBytes(byte[] value) {
        return 4 + padded(value.length);
    }

    private void putOption(int code, byte[] value) {
        output.putInt(code | value.length << 16);
        putPadded(value, 0, value.length);
    }

    private void putPadded(byte[] bytes, int offset, int length) {
        output.put(bytes, offset, length).put(PADDING, 0, padded(length) - length);
    }
}
