package org.vespec.simulator.internal.sdt;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/**
 * A sender's program writes the port in each of its cycles. The master polls it twice as often, by a clock of its own,
 * so most packets are seen twice.
 */
final class SafeChannel {
    private static final int PORT = 0x120;
    private static final int SMI = 1000;
    private static final int VERSION = 1;
    private static final long CYCLE = 64 * MS;
    private static final long POLL_PERIOD = CYCLE / 2;
    private static final int CALM_REPLIES = 3;
    private static final int LEAP = 10;

    /** A failing memory spoils one packet in so many. */
    private static final int SPOILT_EVERY = 20;

    private final Simulation simulation;
    private final SimulatedLine line;
    private final Channel channel;
    private final int fcode;
    private final SafeSender first;
    private final SafeSender second;
    private final SafeSender stranger;
    private byte[] content = {};
    private byte[] polled = {};
    private int cycles;

    SafeChannel(Simulation simulation) {
        this.simulation = simulation;
        line = new SimulatedLine(simulation);
        channel = new Channel(simulation, simulation.value(SafeData.LOSS), 0, CALM_REPLIES);
        fcode = simulation.count(SafeData.FCODE);
        first = sender(SMI);
        second = sender(SMI + 1);
        stranger = sender(SMI + 2);
    }

    private SafeSender sender(int smi) {
        return new SafeSender(smi, "", 0, simulation.pick(0, 255));
    }

    void start() {
        simulation.at(0, this::write);
        simulation.at(simulation.between(1, POLL_PERIOD), this::poll);
    }

    private void write() {
        simulation.after(CYCLE + simulation.between(-MS, MS), this::write);
        cycles++;
        if (strikes(SafeData.FROZEN, "the sender's program stops")) {
            return;
        }
        SafeSender sender = activeSender();
        if (simulation.awaits(SafeData.COUNTER_LEAP) && strikes(SafeData.COUNTER_LEAP, "the counter leaps")) {
            sender.skip(LEAP - 1);
        }
        // A pressure in hundredths of a bar, which swings between 7 and 9.
        byte[] data = ByteBuffer.allocate((2 << fcode) - SafeSender.TRAILER_BYTES)
                .putShort((short) (700 + Math.abs(cycles % 400 - 200)))
                .array();
        content = sender.secure(data, strikes(SafeData.WRONG_VERSION, "the version changes") ? VERSION + 1 : VERSION);
        if (simulation.awaits(SafeData.BIT_FLIP) && strikes(SafeData.BIT_FLIP, "a bit turns over")
                || cycles % SPOILT_EVERY == 0 && strikes(SafeData.FAILING_MEMORY, "a bit turns over")) {
            content[0] ^= 0x02;
        }
    }

    private SafeSender activeSender() {
        long takeover = simulation.count(SafeData.TAKEOVER) * SECOND;
        if (strikes(SafeData.WRONG_SENDER, "another device writes the port")) {
            return stranger;
        }
        boolean rivalsTurn = simulation.now() / SECOND % 2 == 1 && strikes(SafeData.RIVAL_SENDERS, "the rival sends");
        return rivalsTurn || takeover > 0 && simulation.now() >= takeover ? second : first;
    }

    private void poll() {
        simulation.after(POLL_PERIOD, this::poll);
        boolean shrunk = strikes(SafeData.WRONG_SIZE, "the port shrinks");
        line.poll(shrunk ? 1 : fcode, PORT);
        if (strikes(SafeData.SILENT, "the sender stops answering")) {
            return;
        }
        Fate fate = channel.fate(() -> "the reply of port " + SimulatedLine.name(PORT));
        // A write that comes too late for this poll leaves the content as the poll before saw it.
        polled = fate == Fate.DELAYED && polled.length > 0 ? polled : content;
        byte[] reply = shrunk ? Arrays.copyOf(polled, 4) : polled;
        simulation.after(
                line.turnaround(), fate == Fate.LOST ? () -> line.damagedReply(reply) : () -> line.reply(reply));
    }

    /** No fault comes before the channel has worked for two cycles, also in a search. */
    private boolean strikes(Fault fault, String effect) {
        boolean strikes = cycles > 2 && simulation.has(fault);
        if (strikes) {
            simulation.struck(effect);
        }
        return strikes;
    }
}
