package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.mvb.Mvb;

/**
 * A simulated healthy bus that is as regular as the captured one, where a checker's branches are easy to foresee: 73
 * ports with fixed periods whose data seldom changes, and between them polls for events, messages and device status, of
 * which nearly all go unanswered.
 */
final class RegularBus {
    /** Two hours. */
    static final long PACKETS = 75_000_000;

    private static final long BASIC_PERIOD_NANOS = 1_000_000;
    private static final long REPLY_GAP_NANOS = 4_000;
    private static final long UNANSWERED_NANOS = 72_000;
    private static final int FIRST_PORT = 0x100;
    private static final int PORTS = 73;
    private static final int DEVICES = 12;

    private static final int GENERAL_EVENT = 9;
    private static final int MESSAGE_DATA = 12;
    private static final int DEVICE_STATUS = 15;

    /** The polls of each basic period after that of a port, if one is due. */
    private static final int[] SPORADIC = {
        GENERAL_EVENT, MESSAGE_DATA, GENERAL_EVENT, DEVICE_STATUS, GENERAL_EVENT,
        MESSAGE_DATA, GENERAL_EVENT, MESSAGE_DATA, GENERAL_EVENT, MESSAGE_DATA
    };

    private static final byte[] STATUS = {0x10, (byte) 0x80};

    private final SplittableRandom random = new SplittableRandom(1);
    private final byte[][] values = new byte[PORTS][];
    private final RecordingWriter writer;
    private long packetsLeft = PACKETS;
    private long time;

    private RegularBus(RecordingWriter writer) {
        this.writer = writer;
        for (int port = 0; port < PORTS; port++) {
            values[port] = new byte[Mvb.replyBytes(fcodeOf(port))];
        }
    }

    /** The name of the file gives its format. */
    static Path write(Path file) throws IOException {
        try (RecordingWriter writer = RecordingWriter.create(file)) {
            RegularBus bus = new RegularBus(writer);
            for (long period = 0; bus.packetsLeft > 0; period++) {
                bus.addPeriod(period);
            }
        }
        return file;
    }

    /** Nearly half of the captured ports have the largest size. */
    private static int fcodeOf(int port) {
        return Math.min(port % 7, Mvb.LAST_PORT_FCODE);
    }

    private void addPeriod(long period) throws IOException {
        time = period * BASIC_PERIOD_NANOS;
        int port = (int) (period % 128);
        // Periods of 128, 256, 512 and 1,024 ms.
        if (port < PORTS && period / 128 % (1 << port % 4) == 0) {
            byte[] value = values[port];
            // A life counter, and now and then another change.
            value[1]++;
            if (value.length > 2 && random.nextInt(20) == 0) {
                value[2 + random.nextInt(value.length - 2)] = (byte) random.nextInt();
            }
            addTelegram(fcodeOf(port), FIRST_PORT + port, value);
        }
        for (int i = 0; i < SPORADIC.length; i++) {
            int address = switch (SPORADIC[i]) {
                case DEVICE_STATUS -> (int) (period & Mvb.LAST_ADDRESS);
                case MESSAGE_DATA -> 1 + (int) ((period + i) % DEVICES);
                default -> 0x110;
            };
            boolean isAnswered = SPORADIC[i] == DEVICE_STATUS && address >= 1 && address <= DEVICES;
            addTelegram(SPORADIC[i], address, isAnswered ? STATUS : new byte[0]);
        }
    }

    private void addTelegram(int fcode, int address, byte[] reply) throws IOException {
        if (reply.length == 0) {
            add(Mvb.masterPacket(0, fcode, address), UNANSWERED_NANOS);
        } else {
            add(Mvb.masterPacket(0, fcode, address), Mvb.frameNanos(Mvb.MASTER_DATA_BYTES) + REPLY_GAP_NANOS);
            add(Mvb.slavePacket(0, reply, 0, reply.length), Mvb.frameNanos(reply.length) + REPLY_GAP_NANOS);
        }
    }

    private void add(byte[] packet, long nanos) throws IOException {
        if (packetsLeft-- > 0) {
            writer.write(time, packet, 0, packet.length);
            time += nanos;
        }
    }
}
