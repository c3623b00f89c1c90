package org.vespec.simulator.internal.handover;

import org.vespec.simulator.internal.core.Simulation;

/** The centre that hands one train over. It answers each report, so a repeated report makes up for a lost answer. */
final class OldCentre {
    private final Simulation simulation;
    private final HandoverLinks network;
    private boolean takenOver;
    private boolean rearPast;

    OldCentre(Simulation simulation, HandoverLinks network) {
        this.simulation = simulation;
        this.network = network;
    }

    void receive(Party from, HandoverMessage message) {
        switch (message) {
            case APPROACHING -> {
                toTrain(HandoverMessage.TRANSITION_ORDER);
                toNewCentre(HandoverMessage.ROUTE_REQUEST);
            }
            case HYBRID_AUTHORITY, NO_AUTHORITY -> toTrain(message);
            case FRONT_AT_BORDER -> {
                announce();
                if (simulation.has(Handover.EARLY_CLOSE)) {
                    simulation.struck("the old centre orders train " + network.train() + " to close too soon");
                    toTrain(HandoverMessage.CLOSE_ORDER);
                }
            }
            case REAR_PAST_BORDER -> {
                rearPast = true;
                announce();
                closeIfHandedOver();
            }
            case IN_LEVEL_2 -> toTrain(HandoverMessage.CLOSE_ORDER);
            case TAKEOVER -> {
                takenOver = true;
                closeIfHandedOver();
            }
            default -> {}
        }
    }

    /** The paper's step 9 comes after its step 7: no train is let go before the new centre has taken it over. */
    private void closeIfHandedOver() {
        if (takenOver && rearPast) {
            toTrain(HandoverMessage.CLOSE_ORDER);
        }
    }

    private void announce() {
        if (!takenOver) {
            toNewCentre(HandoverMessage.FRONT_AT_BORDER);
        }
    }

    private void toTrain(HandoverMessage message) {
        network.send(Party.OLD_CENTRE, Party.TRAIN, message);
    }

    private void toNewCentre(HandoverMessage message) {
        network.send(Party.OLD_CENTRE, Party.NEW_CENTRE, message);
    }
}
