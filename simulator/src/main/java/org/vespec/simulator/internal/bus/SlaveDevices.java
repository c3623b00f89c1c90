package org.vespec.simulator.internal.bus;

import java.util.Arrays;
import java.util.List;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;
import org.vespec.simulator.internal.mvb.StatusWord;

/** The slaves of the bus: they answer polls for their ports and for their status. */
final class SlaveDevices {
    static final long NO_REPLY = -1;

    private static final int MASTER_DEVICE = 1;
    private static final int FRAIL_DEVICE = 3;

    /** After the end of the poll: what a published controller took, and a time past the master's time-out. */
    private static final long[] LATE_DELAYS = {6_400, 45_000};

    private final Simulation simulation;
    private final SimulatedLine line;
    private final Channel channel;
    private final SimulatedPort[] ports = new SimulatedPort[0x1000];
    private final int count;
    private int lateReplies;
    private boolean frailDeviceHasAnswered;

    SlaveDevices(Simulation simulation, SimulatedLine line, List<SimulatedPort> all) {
        this.simulation = simulation;
        this.line = line;
        this.channel = Channel.perfect(simulation);
        all.forEach(port -> ports[port.address()] = port);
        count = all.stream().mapToInt(SimulatedPort::device).max().orElse(0);
    }

    /** Takes a poll that starts now. Returns the time at which the reply will end, or {@link #NO_REPLY}. */
    long hear(int fcode, int address) {
        if (fcode <= 4) {
            SimulatedPort port = ports[address];
            return isDead(port.device()) ? NO_REPLY : answer(port);
        }
        if (fcode != SimulatedLine.DEVICE_STATUS || address < 1 || address > count || isDead(address)) {
            return NO_REPLY;
        }
        int status = address == MASTER_DEVICE ? StatusWord.STANDBY | StatusWord.MASTER : StatusWord.MESSAGE_DATA;
        long start = simulation.now() + line.turnaround();
        simulation.at(start, () -> line.reply(status));
        return start + Mvb.frameNanos(2);
    }

    private boolean isDead(int device) {
        // A search has its fault from the start, where a device that never answers could not be missed.
        boolean tooEarly = simulation.isScripted() && !frailDeviceHasAnswered;
        if (device != FRAIL_DEVICE || tooEarly || !simulation.has(BusScenario.DEAD_DEVICE)) {
            return false;
        }
        simulation.struck("device " + SimulatedLine.name(device) + " stops answering");
        return true;
    }

    private long answer(SimulatedPort port) {
        frailDeviceHasAnswered |= port.device() == FRAIL_DEVICE;
        byte[] data = port.sample(simulation.now());
        long start = simulation.now() + line.turnaround();
        Fate fate = channel.fate(() -> "the reply of " + port);
        if (fate == Fate.LOST) {
            return NO_REPLY;
        }
        if (fate == Fate.DELAYED) {
            return send(simulation.now() + SimulatedLine.POLL_TIME + LATE_DELAYS[0], data);
        }
        if (simulation.awaits(BusScenario.LOST_REPLY)) {
            simulation.struck(port + " does not reply");
            return NO_REPLY;
        }
        if (simulation.awaits(BusScenario.WRONG_SIZE)) {
            int size = data.length == 2 ? 4 : data.length / 2;
            simulation.struck(port + " replies with " + size + " bytes in place of " + data.length);
            return send(start, Arrays.copyOf(data, size));
        }
        if (simulation.has(BusScenario.LATE_REPLY) && lateReplies < LATE_DELAYS.length) {
            simulation.struck(port + " replies late");
            return send(simulation.now() + SimulatedLine.POLL_TIME + LATE_DELAYS[lateReplies++], data);
        }
        if (simulation.awaits(BusScenario.ORPHAN_REPLY)) {
            simulation.struck(port + " replies twice");
            return send(send(start, data) + SimulatedLine.FRAME_GAP, data);
        }
        if (simulation.awaits(BusScenario.DAMAGED_FRAME)) {
            simulation.struck("noise hits the reply of " + port);
            simulation.at(start, () -> line.damagedReply(data));
            return start + Mvb.frameNanos(data.length);
        }
        return send(start, data);
    }

    private long send(long start, byte[] data) {
        simulation.at(start, () -> line.reply(data));
        return start + Mvb.frameNanos(data.length);
    }
}
