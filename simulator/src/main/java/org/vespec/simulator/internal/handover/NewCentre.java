package org.vespec.simulator.internal.handover;

import org.vespec.simulator.internal.core.Simulation;

/** The centre that accepts one train. It gives an authority once it has taken over and has a session. */
final class NewCentre {
    private static final double NO_ROUTE = 0.1;

    private final Simulation simulation;
    private final HandoverLinks network;
    private final boolean routeFree;
    private boolean takenOver;
    private boolean inSession;

    NewCentre(Simulation simulation, HandoverLinks network) {
        this.simulation = simulation;
        this.network = network;
        routeFree = !simulation.chance(NO_ROUTE);
    }

    void receive(Party from, HandoverMessage message) {
        switch (message) {
            case ROUTE_REQUEST ->
                answer(from, routeFree ? HandoverMessage.HYBRID_AUTHORITY : HandoverMessage.NO_AUTHORITY);
            case FRONT_AT_BORDER -> takeOver();
            case CALL -> answer(from, HandoverMessage.VERSION);
            case SESSION_ESTABLISHED -> {
                inSession = true;
                authorise();
            }
            case SESSION_CLOSED -> inSession = false;
            default -> {}
        }
    }

    private void takeOver() {
        if (!takenOver && simulation.has(Handover.STALLED)) {
            simulation.struck("the new centre does not take over train " + network.train());
            return;
        }
        takenOver = true;
        answer(Party.OLD_CENTRE, HandoverMessage.TAKEOVER);
        authorise();
    }

    private void authorise() {
        if (takenOver && inSession) {
            answer(Party.TRAIN, HandoverMessage.AUTHORITY);
        }
    }

    private void answer(Party to, HandoverMessage message) {
        network.send(Party.NEW_CENTRE, to, message);
    }
}
