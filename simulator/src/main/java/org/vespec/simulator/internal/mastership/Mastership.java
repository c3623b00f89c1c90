package org.vespec.simulator.internal.mastership;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;

/** The scenario's faults and settings. */
public final class Mastership {
    static final Fault TWO_MASTERS =
            new Fault("two-masters", "a standby administrator hears nothing for a while, and polls beside the master");
    static final Fault NO_MASTER =
            new Fault("no-master", "the same, but the two masters then hear each other, and both retire");
    static final Fault OFFER_TO_UNREADY =
            new Fault("offer-to-unready", "once, a master offers mastership to a successor that is not ready");
    static final Fault RETIRE_ON_REJECTION =
            new Fault("retire-on-rejection", "once, a master retires although its offer was rejected");

    static final ScenarioSetting UNREADY =
            ScenarioSetting.probability("unready", "the chance that a successor's status says it is not ready", 0.1);
    static final ScenarioSetting REJECTION =
            ScenarioSetting.probability("rejection", "the chance that a successor rejects an offer", 0.1);
    static final ScenarioSetting ADMINISTRATORS =
            ScenarioSetting.count("administrators", "how many share the bus", 3, 2, 5);
    static final ScenarioSetting TURN = ScenarioSetting.count("turn", "how long each is master, in ms", 32, 8, 60_000);

    public static final Scenario SCENARIO = new Scenario(
            "mastership",
            "MVB administrators that pass mastership round a ring",
            /* mvb= */ true,
            2 * SECOND,
            40 * MS,
            20 * MS,
            Fate.LOST_OR_DELAYED,
            List.of(TWO_MASTERS, NO_MASTER, OFFER_TO_UNREADY, RETIRE_ON_REJECTION),
            List.of(ADMINISTRATORS, TURN, UNREADY, REJECTION),
            simulation -> new Medium(simulation).start());

    private Mastership() {}
}
