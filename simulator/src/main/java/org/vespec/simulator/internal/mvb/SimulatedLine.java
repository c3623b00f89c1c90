package org.vespec.simulator.internal.mvb;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.US;

import java.util.Locale;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.core.Simulation;

/** One line of an MVB. Each frame that is sent becomes a packet for the listener. */
public final class SimulatedLine {
    public static final int MASTERSHIP_TRANSFER = 8;
    public static final int GENERAL_EVENT = 9;
    public static final int MESSAGE_DATA = 12;
    public static final int DEVICE_STATUS = 15;

    /** The address field of the general event polls on a real train. */
    public static final int EVENT_ROUND = 0x110;

    public static final long BASIC_PERIOD = MS;

    /** From one poll to the next, unless a long reply needs more; as on a real train. */
    public static final long POLL_SPACING = 72 * US;

    /** From the end of a reply to the next poll. */
    public static final long FRAME_GAP = 4 * US;

    /** How long a master frame lasts. */
    public static final long POLL_TIME = Mvb.frameNanos(Mvb.MASTER_DATA_BYTES);

    private final Simulation simulation;
    private final byte[] packet = new byte[1 + Mvb.MAX_DATA_BYTES];

    public SimulatedLine(Simulation simulation) {
        this.simulation = simulation;
    }

    /** From the start of a poll to the start of the next, if the reply has so many data bytes. */
    public static long telegramTime(int bytes) {
        return Math.max(POLL_SPACING, POLL_TIME + FRAME_GAP + Mvb.frameNanos(bytes) + FRAME_GAP);
    }

    /** An address as people write it: {@code 0x101}. */
    public static String name(int address) {
        return String.format(Locale.ROOT, "0x%03X", address);
    }

    /** From the start of a poll to the start of a prompt reply. Real devices take 3.88 to 4 us after its end. */
    public long turnaround() {
        return POLL_TIME + simulation.pick(3880, 4000);
    }

    public void poll(int fcode, int address) {
        sendWord(0, fcode << 12 | address);
    }

    public void reply(int word) {
        sendWord(Mvb.SLAVE, word);
    }

    public void reply(byte[] data) {
        send(data, Mvb.SLAVE);
    }

    /** Sends a reply that noise hits: one bit turns over, and so the check sequence is wrong. */
    public void damagedReply(byte[] data) {
        byte[] hit = data.clone();
        hit[simulation.pick(0, hit.length - 1)] ^= (byte) (1 << simulation.pick(0, 7));
        send(hit, Mvb.SLAVE | Mvb.DAMAGED);
    }

    private void sendWord(int flags, int word) {
        packet[0] = (byte) flags;
        packet[1] = (byte) (word >> 8);
        packet[2] = (byte) word;
        simulation.record(packet, 3);
    }

    private void send(byte[] data, int flags) {
        packet[0] = (byte) flags;
        System.arraycopy(data, 0, packet, 1, data.length);
        simulation.record(packet, 1 + data.length);
    }
}
