package org.vespec.simulator.internal.mastership;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.simulator.internal.core.Simulation;

/** The channel event behind two masters and no master: for a while, no master frame reaches one standby administrator. */
final class Deafness {
    private final Simulation simulation;
    private final List<Administrator> administrators;
    private @Nullable Administrator deaf;
    private @Nullable Administrator master;

    Deafness(Simulation simulation, List<Administrator> administrators) {
        this.simulation = simulation;
        this.administrators = administrators;
    }

    /** Starts the spell early in a turn, on the standby administrator whose time-out is the shortest. */
    void beforePoll(Administrator sender) {
        if (sender.isEarlyInTurn()
                && (simulation.awaits(Mastership.TWO_MASTERS) || simulation.awaits(Mastership.NO_MASTER))) {
            master = sender;
            deaf = administrators.get(sender.address() == 1 ? 1 : 0);
            simulation.struck("master frames stop reaching " + deaf);
        }
    }

    /** Whether the spell has begun, and its old master has yet to retire. */
    boolean isUnfolding() {
        if (master != null && !master.isMaster() && deaf == null) {
            master = null;
        }
        return master != null;
    }

    /** The spell ends once the deaf one polls, so that both hear each other; or only when the old master has gone. */
    boolean hides(Administrator receiver) {
        if (deaf == null || master == null) {
            return false;
        }
        if (deaf.isMaster() && (simulation.has(Mastership.NO_MASTER) || !master.isMaster())) {
            deaf = null;
            return false;
        }
        return receiver.address() == deaf.address();
    }
}
