package org.vespec.simulator.internal.core;

/** A time-out that can be restarted and stopped. */
public final class SimulatedTimer {
    private final Simulation simulation;
    private final Runnable expiry;

    /** Each start and stop counts up, which voids what is on the agenda. */
    private long generation;

    private boolean running;

    public SimulatedTimer(Simulation simulation, Runnable expiry) {
        this.simulation = simulation;
        this.expiry = expiry;
    }

    public void start(long delay) {
        long started = ++generation;
        running = true;
        simulation.after(delay, () -> {
            if (generation == started) {
                running = false;
                expiry.run();
            }
        });
    }

    public void stop() {
        generation++;
        running = false;
    }

    public boolean isRunning() {
        return running;
    }
}
