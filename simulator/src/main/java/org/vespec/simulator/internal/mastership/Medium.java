package org.vespec.simulator.internal.mastership;

import static org.vespec.simulator.internal.core.Nanos.US;

import java.util.ArrayList;
import java.util.List;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/** Carries each frame to each administrator. A frame is lost or delayed for one receiver; the listener hears all. */
final class Medium {
    /** The one port of this bus, whose polls stand for all regular traffic. */
    static final int PORT = 0x101;

    private static final double LOSS = 0.02;
    private static final int CALM_FRAMES = 8;

    /** Longer than the master waits for a reply. */
    private static final long DELAY = 100 * US;

    private final Simulation simulation;
    private final SimulatedLine line;
    private final Channel perfect;
    private final List<Administrator> administrators = new ArrayList<>();
    private final List<Channel> receivers = new ArrayList<>();
    private final Deafness deafness;
    private int life;

    Medium(Simulation simulation) {
        this.simulation = simulation;
        line = new SimulatedLine(simulation);
        perfect = Channel.perfect(simulation);
        int count = simulation.count(Mastership.ADMINISTRATORS);
        for (int rank = 0; rank < count; rank++) {
            administrators.add(new Administrator(simulation, this, rank, count));
            receivers.add(new Channel(simulation, LOSS, 0, CALM_FRAMES));
        }
        deafness = new Deafness(simulation, administrators);
    }

    void start() {
        administrators.forEach(Administrator::start);
    }

    /** Sends a master frame. The sender's own status is read over the line too. */
    void poll(Administrator sender, int fcode, int address) {
        line.poll(fcode, address);
        deafness.beforePoll(sender);
        if (fcode == 0) {
            int value = ++life;
            simulation.after(line.turnaround(), () -> line.reply(value));
        } else if (address == sender.address()) {
            simulation.after(line.turnaround(), () -> line.reply(sender.status()));
        }
        for (Administrator receiver : administrators) {
            if (receiver.address() != sender.address() && !deafness.hides(receiver)) {
                // One lost offer leaves the bus without a master, so chance spares offers, and a fault as it unfolds.
                boolean spared = fcode == SimulatedLine.MASTERSHIP_TRANSFER || deafness.isUnfolding();
                Channel channel = spared ? perfect : receivers.get(receiver.address() - 1);
                Fate fate = channel.fate(() -> describe(fcode, address) + " from " + sender + " to " + receiver);
                deliver(fate, () -> receiver.hearPoll(sender, fcode, address));
            }
        }
    }

    /** Answers a poll that has just ended. */
    void reply(Administrator sender, Administrator master, int fcode, int word) {
        simulation.after(line.turnaround() - SimulatedLine.POLL_TIME, () -> {
            line.reply(word);
            // A lost rejection leaves the bus without a master, as a lost offer does.
            boolean rejection = fcode == SimulatedLine.MASTERSHIP_TRANSFER && !sender.isMaster();
            Channel channel = rejection ? perfect : receivers.get(master.address() - 1);
            Fate fate = channel.fate(() -> "the answer of " + sender + " to " + describe(fcode, sender.address()));
            deliver(fate, () -> master.hearReply(word));
        });
    }

    private void deliver(Fate fate, Runnable arrival) {
        if (fate != Fate.LOST) {
            simulation.after(SimulatedLine.POLL_TIME + (fate == Fate.DELAYED ? DELAY : 0), arrival);
        }
    }

    private static String describe(int fcode, int address) {
        return switch (fcode) {
            case SimulatedLine.MASTERSHIP_TRANSFER -> "the offer of mastership for " + SimulatedLine.name(address);
            case SimulatedLine.DEVICE_STATUS -> "the status poll for " + SimulatedLine.name(address);
            default -> "a regular poll";
        };
    }
}
