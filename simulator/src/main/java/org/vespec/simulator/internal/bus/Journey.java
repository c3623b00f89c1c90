package org.vespec.simulator.internal.bus;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import org.vespec.simulator.internal.core.Simulation;

/** A metro train from stop to stop. It starts at a platform, with its doors about to close. */
final class Journey {
    private static final long STEP = 50 * MS;

    /** In 0.01 km/h for each step: about 1 m/s each second. */
    private static final int ACCELERATION = 18;

    private enum Phase {
        BOARDING,
        READY,
        ACCELERATING,
        CRUISING,
        BRAKING,
        ARRIVED
    }

    private final Simulation simulation;
    private Phase phase = Phase.BOARDING;
    private long phaseEnd = SECOND;
    private int speed;
    private int lineSpeed;

    Journey(Simulation simulation) {
        this.simulation = simulation;
        simulation.after(STEP, this::step);
    }

    /** In 0.01 km/h. */
    int speed() {
        return speed;
    }

    boolean doorsClosed() {
        return phase != Phase.BOARDING;
    }

    private void step() {
        switch (phase) {
            case BOARDING -> whenOver(Phase.READY, 1, 2);
            case READY -> {
                lineSpeed = simulation.pick(6000, 7800);
                whenOver(Phase.ACCELERATING, 0, 0);
            }
            case ACCELERATING -> {
                speed += ACCELERATION + simulation.pick(-3, 3);
                if (speed >= lineSpeed) {
                    enter(Phase.CRUISING, 20, 60);
                }
            }
            case CRUISING -> {
                speed += simulation.pick(-2, 2) + Integer.signum(lineSpeed - speed);
                whenOver(Phase.BRAKING, 0, 0);
            }
            case BRAKING -> {
                speed = Math.max(0, speed - ACCELERATION + simulation.pick(-3, 3));
                if (speed == 0) {
                    enter(Phase.ARRIVED, 1, 2);
                }
            }
            case ARRIVED -> whenOver(Phase.BOARDING, 15, 30);
        }
        simulation.after(STEP, this::step);
    }

    private void whenOver(Phase next, int leastSeconds, int mostSeconds) {
        if (simulation.now() >= phaseEnd) {
            enter(next, leastSeconds, mostSeconds);
        }
    }

    private void enter(Phase next, int leastSeconds, int mostSeconds) {
        phase = next;
        phaseEnd = simulation.now() + simulation.between(leastSeconds * SECOND, mostSeconds * SECOND);
    }
}
