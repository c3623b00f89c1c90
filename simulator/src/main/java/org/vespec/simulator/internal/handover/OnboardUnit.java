package org.vespec.simulator.internal.handover;

import static org.vespec.simulator.internal.core.Nanos.SECOND;

import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;

/** The on-board unit, from the balise that announces the border until it has an authority from the new centre. */
final class OnboardUnit {
    private static final long REPEAT = 3 * SECOND;
    private static final int MOST_CALLS = 4;

    /** A train whose question is never answered brakes to a stand, and is out of the story. */
    private static final int MOST_REPEATS = 20;

    private enum Session {
        NONE,
        CALLING,
        OPEN,
        AUTHORISED
    }

    private final Simulation simulation;
    private final HandoverLinks network;
    private final SimulatedTimer reportTimer;
    private final SimulatedTimer callTimer;

    /** What the train has to tell the old centre. */
    private HandoverMessage report = HandoverMessage.APPROACHING;

    private Session session = Session.NONE;
    private boolean oneRadio;
    private boolean closeOrdered;
    private boolean closed;
    private boolean routeKnown;
    private int reports;
    private int calls;

    OnboardUnit(Simulation simulation, HandoverLinks network) {
        this.simulation = simulation;
        this.network = network;
        oneRadio = simulation.has(Handover.ONE_RADIO);
        reportTimer = new SimulatedTimer(simulation, this::report);
        callTimer = new SimulatedTimer(simulation, this::call);
    }

    void start() {
        int metresASecond = simulation.pick(60, 85);
        long toBorder = simulation.pick(1500, 2500) * SECOND / metresASecond;
        long ownLength = simulation.pick(200, 400) * SECOND / metresASecond;
        simulation.after(toBorder, () -> pass(HandoverMessage.FRONT_AT_BORDER));
        simulation.after(toBorder + ownLength, () -> pass(HandoverMessage.REAR_PAST_BORDER));
        report();
    }

    /** A train that still has no route at the border cannot stay in level 3. */
    private void pass(HandoverMessage place) {
        if (place == HandoverMessage.FRONT_AT_BORDER
                && session == Session.OPEN
                && simulation.has(Handover.DROPPED_SESSION)) {
            simulation.struck("train " + network.train() + " closes its session with the new centre");
            network.send(Party.TRAIN, Party.NEW_CENTRE, HandoverMessage.SESSION_CLOSED);
            session = Session.NONE;
            oneRadio = true;
            calls = 0;
            callTimer.stop();
        }
        if (report != HandoverMessage.IN_LEVEL_2) {
            tell(routeKnown ? place : HandoverMessage.IN_LEVEL_2);
        }
    }

    private void tell(HandoverMessage news) {
        report = news;
        reports = 0;
        if (news == HandoverMessage.IN_LEVEL_2) {
            callTimer.stop();
            network.send(Party.TRAIN, closed ? Party.NEW_CENTRE : Party.OLD_CENTRE, news);
            reportTimer.start(REPEAT);
            closeIfFree();
        } else {
            report();
        }
    }

    private void report() {
        if (!closeOrdered && reports++ < MOST_REPEATS) {
            network.send(Party.TRAIN, Party.OLD_CENTRE, report);
            reportTimer.start(REPEAT);
        }
    }

    void receive(Party from, HandoverMessage message) {
        if (message == HandoverMessage.CLOSE_ORDER) {
            closeOrdered = true;
            closeIfFree();
        } else if (report != HandoverMessage.IN_LEVEL_2) {
            receiveInLevel3(message);
        }
    }

    private void receiveInLevel3(HandoverMessage message) {
        switch (message) {
            case HYBRID_AUTHORITY -> {
                routeKnown = true;
                if (report == HandoverMessage.APPROACHING) {
                    reportTimer.stop();
                }
                if (!oneRadio && session == Session.NONE) {
                    call();
                }
            }
            case NO_AUTHORITY -> tell(HandoverMessage.IN_LEVEL_2);
            case VERSION -> {
                if (session == Session.CALLING) {
                    session = Session.OPEN;
                    calls = 0;
                    call();
                    closeIfFree();
                }
            }
            case AUTHORITY -> {
                session = Session.AUTHORISED;
                callTimer.stop();
            }
            default -> {}
        }
    }

    /** Sets up the session with the new centre, and then asks again until its authority comes. */
    private void call() {
        if (session == Session.OPEN) {
            if (calls == 0 || report != HandoverMessage.APPROACHING) {
                network.send(Party.TRAIN, Party.NEW_CENTRE, HandoverMessage.SESSION_ESTABLISHED);
                calls++;
            }
            if (calls < MOST_REPEATS) {
                callTimer.start(REPEAT);
            }
        } else if (calls++ < MOST_CALLS) {
            session = Session.CALLING;
            network.send(Party.TRAIN, Party.NEW_CENTRE, HandoverMessage.CALL);
            callTimer.start(REPEAT);
        } else {
            tell(HandoverMessage.IN_LEVEL_2);
        }
    }

    /** With two radios the old session stays until the new one is open. With one, it must go first. */
    private void closeIfFree() {
        boolean inLevel2 = report == HandoverMessage.IN_LEVEL_2;
        boolean covered = inLevel2 || session == Session.OPEN || session == Session.AUTHORISED;
        if (closed || !closeOrdered || !covered && !oneRadio) {
            return;
        }
        closed = true;
        network.send(Party.TRAIN, Party.OLD_CENTRE, HandoverMessage.SESSION_CLOSED);
        if (!covered) {
            simulation.struck("train " + network.train() + " leaves the old centre before it calls the new");
            callTimer.start(SECOND);
        }
    }
}
