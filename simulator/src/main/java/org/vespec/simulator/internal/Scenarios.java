package org.vespec.simulator.internal;

import java.util.List;
import org.vespec.simulator.internal.bus.BusScenario;
import org.vespec.simulator.internal.core.RunPlanException;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.handover.Handover;
import org.vespec.simulator.internal.mastership.Mastership;
import org.vespec.simulator.internal.messages.MessagesScenario;
import org.vespec.simulator.internal.safe.SafeConnection;
import org.vespec.simulator.internal.sdt.SafeData;

/** The scenarios that there are. */
public final class Scenarios {
    public static final List<Scenario> ALL = List.of(
            BusScenario.SCENARIO,
            Mastership.SCENARIO,
            MessagesScenario.SCENARIO,
            Handover.SCENARIO,
            SafeConnection.SCENARIO,
            SafeData.SCENARIO);

    private Scenarios() {}

    /** Throws {@link RunPlanException} if there is none of that name. */
    public static Scenario named(String name) {
        return RunPlanException.choose(ALL, Scenario::name, name, "there is no scenario");
    }
}
