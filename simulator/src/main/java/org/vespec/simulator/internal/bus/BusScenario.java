package org.vespec.simulator.internal.bus;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/** The scenario's faults and settings, and how its parts are joined. */
public final class BusScenario {
    static final Fault LOST_REPLY = new Fault("lost-reply", "one process data poll gets no reply");
    static final Fault WRONG_SIZE = new Fault("wrong-size", "one reply has another size than its poll asks for");
    static final Fault LATE_REPLY = new Fault("late-reply", "one reply comes after 6.4 us, and the next after 45 us");
    static final Fault ORPHAN_REPLY = new Fault("orphan-reply", "a device repeats one reply unasked");
    static final Fault DAMAGED_FRAME = new Fault("damaged-frame", "noise hits one reply");
    static final Fault DEAD_DEVICE = new Fault("dead-device", "device 0x003 stops answering for good");
    static final Fault SILENCE = new Fault("silence", "the master stalls for 5 ms");

    static final ScenarioSetting PORTS =
            ScenarioSetting.count("ports", "how many ports are polled", 73, 8, SimulatedPort.MOST);
    static final ScenarioSetting PERIOD = ScenarioSetting.count(
            "period", "the shortest period in ms; the others are 2, 4 and 8 times that", 128, 1, 1024);
    static final ScenarioSetting LINE_RATE =
            ScenarioSetting.count("line-rate", "1 polls 16-bit ports back to back: 38,462 frames a second", 0, 0, 1);

    public static final Scenario SCENARIO = new Scenario(
            "bus",
            "an MVB with a poll table, idle polls and moving signals",
            /* mvb= */ true,
            10 * SECOND,
            20 * MS,
            5 * MS,
            Fate.LOST_OR_DELAYED,
            List.of(LOST_REPLY, WRONG_SIZE, LATE_REPLY, ORPHAN_REPLY, DAMAGED_FRAME, DEAD_DEVICE, SILENCE),
            List.of(PORTS, PERIOD, LINE_RATE),
            BusScenario::build);

    private BusScenario() {}

    private static void build(Simulation simulation) {
        boolean lineRate = simulation.count(LINE_RATE) == 1;
        List<SimulatedPort> ports = SimulatedPort.ofTrain(simulation, simulation.count(PORTS), lineRate);
        SimulatedLine line = new SimulatedLine(simulation);
        PollTable table = lineRate
                ? new BackToBackTable(ports)
                : new PeriodicTable(ports, simulation.count(PERIOD), simulation.pick(0, 0xFFF));
        new BusMaster(simulation, line, table, ports).start();
    }
}
