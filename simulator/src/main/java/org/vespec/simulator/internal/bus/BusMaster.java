package org.vespec.simulator.internal.bus;

import static org.vespec.simulator.internal.core.Nanos.MS;

import java.util.List;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/** The bus master: polls, waits for the reply or its time-out, and goes on when the line is free. */
final class BusMaster {
    private static final long STALL = 5 * MS;

    private final Simulation simulation;
    private final SimulatedLine line;
    private final PollTable table;
    private final SlaveDevices devices;
    private final Runnable poll = this::poll;

    BusMaster(Simulation simulation, SimulatedLine line, PollTable table, List<SimulatedPort> ports) {
        this.simulation = simulation;
        this.line = line;
        this.table = table;
        this.devices = new SlaveDevices(simulation, line, ports);
    }

    void start() {
        simulation.at(0, poll);
    }

    private void poll() {
        long now = simulation.now();
        // A stall before the first period has passed would only start the recording later.
        if (now >= SimulatedLine.BASIC_PERIOD && simulation.awaits(BusScenario.SILENCE)) {
            simulation.struck("the master stalls");
            simulation.after(STALL, poll);
            return;
        }
        int frame = table.poll(now);
        int fcode = frame >> 12;
        int address = frame & 0xFFF;
        line.poll(fcode, address);
        long lineFree = devices.hear(fcode, address);
        long earliest = lineFree == SlaveDevices.NO_REPLY
                ? now + SimulatedLine.POLL_SPACING
                : Math.max(now + table.spacing(), lineFree + SimulatedLine.FRAME_GAP);
        simulation.at(table.nextSlot(earliest), poll);
    }
}
