package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.mvb.Mvb;

/**
 * Made-up telegrams, as many as in the VeRV paper's log and about as faulty. Ports and faults come at random, so no
 * checker can foresee its branches.
 */
final class SyntheticLog {
    static final long PAPER_PACKETS = 11_455_367;

    private static final int FIRST_PORT = 0x100;
    private static final int PORTS = 200;
    private static final int IDLE_FCODE = 9;
    private static final long GAP_NANOS = 4_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final RecordingWriter writer;
    private long packetsLeft;
    private long time;

    private SyntheticLog(RecordingWriter writer, long packets) {
        this.writer = writer;
        this.packetsLeft = packets;
    }

    /** The name of the file gives its format. */
    static Path write(Path file, long packets) throws IOException {
        try (RecordingWriter writer = RecordingWriter.create(file)) {
            SyntheticLog log = new SyntheticLog(writer, packets);
            while (log.packetsLeft > 0) {
                log.addTelegram();
            }
        }
        return file;
    }

    /** Of 100 polls, 10 are idle, 8 get no reply and 15 one of the wrong size. */
    private void addTelegram() throws IOException {
        int fate = random.nextInt(100);
        int port = FIRST_PORT + random.nextInt(PORTS);
        int fcode = fate < 10 ? IDLE_FCODE : port % 5;
        add(Mvb.masterPacket(0, fcode, port));
        if (fate >= 18) {
            byte[] data = new byte[Mvb.replyBytes(fate < 33 ? (fcode + 1) % 5 : fcode)];
            random.nextBytes(data);
            data[0] &= 0x3f;
            add(Mvb.slavePacket(0, data, 0, data.length));
        }
    }

    private void add(byte[] packet) throws IOException {
        if (packetsLeft-- > 0) {
            writer.write(time, packet, 0, packet.length);
            time += Mvb.frameNanos(packet.length - 1) + GAP_NANOS;
        }
    }
}
