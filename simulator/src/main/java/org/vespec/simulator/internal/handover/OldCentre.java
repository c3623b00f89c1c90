package org.vespec.simulator.internal.handover;

import org.vespec.simulator.internal.core.Simulation;

/** The centre that hands one train over. It answers each report, so a repeated report makes up for a lost answer. */
final class OldCentre {
    private final Simulation simulation;
    private final HandoverLinks network;
    private boolean takenOver;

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
                announce();
                toTrain(HandoverMessage.CLOSE_ORDER);
            }
            case IN_LEVEL_2 -> toTrain(HandoverMessage.CLOSE_ORDER);
            case TAKEOVER -> takenOver = true;
            default -> {}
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
