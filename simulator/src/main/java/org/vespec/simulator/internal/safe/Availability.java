package org.vespec.simulator.internal.safe;

import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.Arrays;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.Simulation;

/**
 * How a connection spends its time in the paper's own model, which takes both ends as one and a packet a second. A
 * packet in time connects them. A fault restarts them at once, in any state (section 4.2). A delay leaves the state as
 * it is, but five in a row lead to HALT (section 2).
 *
 * @param connected the share in DATA, the paper's y1
 * @param halted the share in HALT, its y2
 */
public record Availability(double connected, double halted) {
    private static final int TIMEOUT_STEPS = 5;

    private enum Phase {
        INITIAL,
        DATA,
        HALT
    }

    /** Runs one connection with the plan's seed, duration and settings. */
    public static Availability measure(RunPlan plan) {
        Simulation dice = plan.prepareEmpty();
        double loss = dice.value(SafeConnection.LOSS);
        double delay = dice.value(SafeConnection.DELAY);
        int bearable = dice.count(SafeConnection.GAP);
        long deadSpot = dice.count(SafeConnection.DEAD_SPOTS) == 1 ? Radio.untilDeadSpot(dice) : Long.MAX_VALUE;
        Phase phase = Phase.INITIAL;
        int waited = 0;
        int lostInARow = 0;
        long[] steps = new long[Phase.values().length];
        for (long time = 0; time < plan.duration(); time += SECOND) {
            if (time - Radio.DEAD_SPOT >= deadSpot) {
                deadSpot += Radio.untilDeadSpot(dice);
            }
            boolean lost = time >= deadSpot || dice.chance(loss);
            lostInARow = lost ? lostInARow + 1 : 0;
            if (phase == Phase.HALT || lostInARow > bearable) {
                phase = Phase.INITIAL;
                waited = 0;
            } else if (!lost && !dice.chance(delay)) {
                phase = Phase.DATA;
                waited = 0;
            } else if (++waited == TIMEOUT_STEPS) {
                phase = Phase.HALT;
            }
            steps[phase.ordinal()]++;
        }
        double all = Arrays.stream(steps).sum();
        return new Availability(steps[Phase.DATA.ordinal()] / all, steps[Phase.HALT.ordinal()] / all);
    }
}
