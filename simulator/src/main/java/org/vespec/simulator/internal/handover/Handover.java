package org.vespec.simulator.internal.handover;

import static org.vespec.simulator.internal.core.Nanos.MINUTE;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;
import org.vespec.simulator.internal.core.Simulation;

/** The scenario's faults and settings, and its timetable. */
public final class Handover {
    static final Fault ONE_RADIO =
            new Fault("one-radio", "trains have one radio, and call the new centre after leaving the old");
    static final Fault EARLY_CLOSE =
            new Fault("early-close", "the old centre closes the session when the train's front is at the border");
    static final Fault STALLED = new Fault("stalled", "the new centre never takes over, and gives no authority");
    static final Fault DROPPED_SESSION = new Fault(
            "dropped-session", "at the border, a train closes its new session until it has left the old centre");

    static final ScenarioSetting LOSS =
            ScenarioSetting.probability("loss", "the chance that the radio loses a message", 0.05);
    static final ScenarioSetting HEADWAY =
            ScenarioSetting.count("headway", "the mean time between trains, in s", 30, 1, 3600);

    public static final Scenario SCENARIO = new Scenario(
            "handover",
            "trains that pass from one radio block centre to the next",
            /* mvb= */ false,
            10 * MINUTE,
            45 * SECOND,
            2 * MINUTE,
            Fate.LOST_OR_DELAYED,
            List.of(ONE_RADIO, EARLY_CLOSE, STALLED, DROPPED_SESSION),
            List.of(LOSS, HEADWAY),
            simulation -> simulation.at(0, () -> admit(simulation, 1)));

    private Handover() {}

    private static void admit(Simulation simulation, int number) {
        HandoverLinks network = new HandoverLinks(simulation, number);
        OnboardUnit train = new OnboardUnit(simulation, network);
        network.join(Party.TRAIN, train::receive);
        network.join(Party.OLD_CENTRE, new OldCentre(simulation, network)::receive);
        network.join(Party.NEW_CENTRE, new NewCentre(simulation, network)::receive);
        train.start();
        long headway = simulation.count(HEADWAY) * SECOND;
        simulation.after(
                simulation.between(headway / 2, headway / 2 * 3), () -> admit(simulation, number % 0xFFFF + 1));
    }
}
