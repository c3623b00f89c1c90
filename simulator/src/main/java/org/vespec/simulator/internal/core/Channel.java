package org.vespec.simulator.internal.core;

import java.util.function.Supplier;

/** One way over a medium: loses and delays frames by chance, or as the script of a search says. */
public final class Channel {
    private final Simulation simulation;
    private final double loss;
    private final double delay;
    private final int calm;
    private int calmLeft;
    private long latestArrival;

    /**
     * The two chances apply to each frame; a lost frame is not delayed.
     *
     * @param calm how many frames get through after a lost one, which keeps the losses within what a protocol is built
     *     to bear
     */
    public Channel(Simulation simulation, double loss, double delay, int calm) {
        this.simulation = simulation;
        this.loss = loss;
        this.delay = delay;
        this.calm = calm;
    }

    /** A channel that only a search disturbs. */
    public static Channel perfect(Simulation simulation) {
        return new Channel(simulation, 0, 0, 0);
    }

    public Fate fate(Supplier<String> frame) {
        Script script = simulation.script();
        if (script != null) {
            return script.fate(simulation.now(), frame);
        }
        if (calmLeft > 0) {
            calmLeft--;
        } else if (simulation.chance(loss)) {
            calmLeft = calm;
            return Fate.LOST;
        }
        return simulation.chance(delay) ? Fate.DELAYED : Fate.DELIVERED;
    }

    /** Lets a frame arrive after its travel time, but never ahead of an earlier frame. */
    public void carry(long travelTime, Runnable arrival) {
        latestArrival = Math.max(latestArrival, simulation.now() + travelTime);
        simulation.at(latestArrival, arrival);
    }
}
