package org.vespec.adapters.internal.pcap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vespec.adapters.internal.io.FormatWriter;
import org.vespec.adapters.internal.io.RecordBuffer;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/** Writes pcap with nanoseconds and link type USER0. It has no place for anything but packets. */
public final class PcapWriter implements FormatWriter {
    private final RecordBuffer output;
    private final Set<String> lostTraits = new LinkedHashSet<>();
    private long clockReadings;

    public PcapWriter(RecordBuffer output) {
        this.output = output;
    }

    @Override
    public void begin() {
        output.putInt(PcapReader.NANOSECOND_MAGIC).putInt(2 | 4 << 16).putInt(0).putInt(0);
        output.putInt(PacketBatch.MAX_PACKET_BYTES).putInt(LinkDecoder.USER0);
    }

    @Override
    public void describe(InputInfo input) {
        if (!input.timed()) {
            lostTraits.add("the note that the packets have no times (all get the time 0)");
        }
        if (input.timeUncertainty() > 0) {
            lostTraits.add("the note that the times are only arrival times");
        }
        if (input.timeStep() > 0) {
            lostTraits.add("the note that the times are rounded");
        }
        if (input.sampleRate() > 0) {
            lostTraits.add("the note of the sample rate");
        }
        for (String blindSpot : input.blindSpots()) {
            lostTraits.add("the note that the source cannot show " + blindSpot);
        }
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        if (time / Timestamps.SECOND >>> 32 != 0) {
            throw new IOException("pcap cannot hold the time " + Timestamps.format(time) + " s; write pcapng");
        }
        output.putInt((int) (time / Timestamps.SECOND)).putInt((int) (time % Timestamps.SECOND));
        output.putInt(length).putInt(length).put(bytes, offset, length).endRecord();
    }

    @Override
    public void clock(long time) {
        clockReadings++;
    }

    @Override
    public void lost() {
        lostTraits.add("the notes of lost packets");
    }

    @Override
    public List<String> losses() {
        List<String> losses = new ArrayList<>(lostTraits);
        FormatWriter.addLoss(losses, "clock readings, at which deadlines pass in silence", clockReadings);
        return losses;
    }
}
