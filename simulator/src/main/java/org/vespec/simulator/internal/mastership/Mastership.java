package org.vespec.simulator.internal.mastership;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;

/** The scenario's faults and settings. */
public final class Mastership {
    static final Fault TWO_MASTERS =
            new Fault("two-masters", "a standby administrator hears nothing for a while, and polls beside the master");
    static final Fault NO_MASTER =
            new Fault("no-master", "the same, but the two masters then hear each other, and both retire");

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
            List.of(TWO_MASTERS, NO_MASTER),
            List.of(ADMINISTRATORS, TURN),
            simulation -> new Medium(simulation).start());

    private Mastership() {}
}
