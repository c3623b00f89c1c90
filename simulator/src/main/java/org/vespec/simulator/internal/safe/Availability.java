package org.vespec.simulator.internal.safe;

import static org.vespec.simulator.internal.core.Nanos.MS;

import java.io.IOException;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.safe.ConnectionEnd.State;

/**
 * How one connection spends its time, by the states of the model's two ends.
 *
 * @param connected the share in which both ends are in DATA
 * @param waiting the share in which the train waits for the answer to its request
 */
public record Availability(double connected, double waiting) {
    /** Shares no factor with the cycle of the ends, so that the samples fall on each part of it. */
    private static final long SAMPLE_PERIOD = 97 * MS;

    /** Runs one radio link with the plan's seed, duration and settings. */
    public static Availability measure(RunPlan plan) throws IOException {
        Simulation simulation = plan.prepareEmpty();
        Radio radio = new Radio(simulation, 1);
        radio.start();
        long samples = 0;
        long connected = 0;
        long waiting = 0;
        for (long time = 0; time < plan.duration(); time += SAMPLE_PERIOD) {
            simulation.runUntil(time, (at, bytes, offset, length) -> {});
            samples++;
            State train = radio.train().state();
            if (train == State.DATA && radio.trackside().state() == State.DATA) {
                connected++;
            } else if (train == State.WAIT) {
                waiting++;
            }
        }
        return new Availability((double) connected / samples, (double) waiting / samples);
    }
}
