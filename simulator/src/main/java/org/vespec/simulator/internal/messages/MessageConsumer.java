package org.vespec.simulator.internal.messages;

import java.util.function.IntConsumer;
import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.messages.TransportPacket.Kind;

/** The receiving end of a connection. It acknowledges a full window at once, and asks again for a missing packet. */
final class MessageConsumer {
    /** The chance that it has no room for a new message. */
    private static final double REFUSAL = 0.01;

    private enum State {
        LISTEN,
        RECEIVE,
        /** Has the whole message, and stays to repeat its last answer if that was lost. */
        FROZEN
    }

    private final Simulation simulation;
    private final MessageBus.Route route;
    private final int credit;
    private final IntConsumer received;
    private final SimulatedTimer ackTimer;
    private final SimulatedTimer aliveTimer;
    private State state = State.LISTEN;
    private int reference;
    private int expected;
    private int acknowledged;
    private long busyUntil;

    /** One gap gets one negative acknowledgement, however many packets follow it. */
    private boolean gapReported;

    /** {@code received} gets the reference of each whole message. */
    MessageConsumer(Simulation simulation, MessageBus.Route route, int credit, IntConsumer received) {
        this.simulation = simulation;
        this.route = route;
        this.credit = credit;
        this.received = received;
        ackTimer = new SimulatedTimer(simulation, () -> acknowledge(Kind.ACKNOWLEDGEMENT));
        aliveTimer = new SimulatedTimer(simulation, this::listen);
    }

    void receive(TransportPacket packet) {
        aliveTimer.start(MessagesScenario.ALIVE_TIMEOUT);
        if (packet.kind() == Kind.CONNECT_REQUEST) {
            connect(packet);
        } else if (packet.kind() == Kind.DISCONNECT_REQUEST) {
            listen();
            answer(Kind.DISCONNECT_CONFIRM, 0);
        } else if (packet.kind() == Kind.DISCONNECT_CONFIRM) {
            listen();
        } else if (state == State.FROZEN) {
            acknowledge(Kind.ACKNOWLEDGEMENT);
        } else if (state == State.RECEIVE) {
            take(packet);
        }
    }

    private void connect(TransportPacket request) {
        if (state == State.LISTEN || request.number() != reference) {
            listen();
            if (simulation.chance(REFUSAL)) {
                answer(Kind.DISCONNECT_REQUEST, 0);
                return;
            }
            state = State.RECEIVE;
            reference = request.number();
            expected = 0;
            acknowledged = 0;
            gapReported = false;
            if (TransportPacket.dataPackets(request.size()) == 0) {
                complete();
            }
        }
        answer(Kind.CONNECT_CONFIRM, reference);
    }

    private void take(TransportPacket data) {
        int ahead = data.number() - expected & 7;
        if (ahead != 0) {
            if (ahead >= credit) {
                // It cannot be a new packet, so the producer has missed an acknowledgement.
                acknowledge(Kind.ACKNOWLEDGEMENT);
            } else if (!gapReported) {
                acknowledge(Kind.NEGATIVE_ACKNOWLEDGEMENT);
            } else if (!ackTimer.isRunning()) {
                ackTimer.start(MessagesScenario.ACK_TIMEOUT);
            }
            return;
        }
        expected++;
        gapReported = false;
        if (data.last()) {
            complete();
        }
        if (data.last() || expected - acknowledged == credit) {
            acknowledge(Kind.ACKNOWLEDGEMENT);
        } else if (!ackTimer.isRunning()) {
            ackTimer.start(MessagesScenario.ACK_TIMEOUT);
        }
    }

    private void acknowledge(Kind kind) {
        ackTimer.stop();
        acknowledged = expected;
        gapReported = kind == Kind.NEGATIVE_ACKNOWLEDGEMENT;
        if (kind == Kind.ACKNOWLEDGEMENT && simulation.has(MessagesScenario.ACK_TOO_FAR)) {
            simulation.struck("the consumer " + route + " acknowledges packet " + (expected & 7) + " unseen");
            answer(kind, expected + 1);
        } else {
            answer(kind, expected);
        }
    }

    /** Answers take a moment, and keep their order. */
    private void answer(Kind kind, int number) {
        busyUntil = Math.max(busyUntil, simulation.now() + MessagesScenario.reaction(simulation));
        simulation.at(busyUntil, () -> route.send(TransportPacket.of(kind, number)));
    }

    private void complete() {
        state = State.FROZEN;
        received.accept(reference);
    }

    private void listen() {
        state = State.LISTEN;
        ackTimer.stop();
    }
}
