package org.vespec.simulator.internal.safe;

import static org.vespec.simulator.internal.core.Nanos.MINUTE;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;
import org.vespec.simulator.internal.core.Simulation;

/** The scenario's faults and settings. */
public final class SafeConnection {
    static final Fault REPLAYED_DATA = new Fault("replayed-data", "the channel sends one old data packet again");
    static final Fault MISSED_TIMEOUT =
            new Fault("missed-timeout", "a train that hears nothing for 5 s goes on sending data");
    static final Fault MISSED_CONNECT_TIMEOUT =
            new Fault("missed-connect-timeout", "a train waits for ever for its accept, and so connects on a late one");

    static final ScenarioSetting LOSS = ScenarioSetting.probability("loss", "the chance that a packet is lost", 0.02);
    static final ScenarioSetting DELAY = ScenarioSetting.probability(
            "delay", "the chance that a packet is 1 to 2 s late, or a request 6 to 8 s", 0.05);
    static final ScenarioSetting GAP =
            ScenarioSetting.count("gap", "how many missing packets in a row an end bears", 0, 0, 100);
    static final ScenarioSetting TRAINS = ScenarioSetting.count("trains", "how many have a connection", 3, 1, 1000);
    static final ScenarioSetting DEAD_SPOTS =
            ScenarioSetting.count("dead-spots", "1 cuts each radio for 15 s about once a minute", 1, 0, 1);

    public static final Scenario SCENARIO = new Scenario(
            "safe-connection",
            "the safety layer between trains and the trackside",
            /* mvb= */ false,
            10 * MINUTE,
            8 * SECOND,
            20 * SECOND,
            Fate.LOST_OR_DELAYED,
            List.of(REPLAYED_DATA, MISSED_TIMEOUT, MISSED_CONNECT_TIMEOUT),
            List.of(LOSS, DELAY, GAP, TRAINS, DEAD_SPOTS),
            SafeConnection::build);

    private SafeConnection() {}

    private static void build(Simulation simulation) {
        for (int train = 1; train <= simulation.count(TRAINS); train++) {
            new Radio(simulation, train).start();
        }
    }
}
