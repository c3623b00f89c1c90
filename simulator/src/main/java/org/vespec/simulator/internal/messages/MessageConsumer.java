package org.vespec.simulator.internal.messages;

import static org.vespec.simulator.internal.core.Nanos.US;

import java.util.function.IntConsumer;
import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.messages.TransportPacket.Kind;

/** The receiving end of a connection. It acknowledges a full window at once, and asks again for a missing packet. */
final class MessageConsumer {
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
        aliveTimer.start(Messages.ALIVE_TIMEOUT);
        if (packet.kind() == Kind.CONNECT_REQUEST) {
            connect(packet);
        } else if (packet.kind() == Kind.DISCONNECT_REQUEST) {
            listen();
            answer(Kind.DISCONNECT_CONFIRM, 0);
        } else if (state == State.FROZEN) {
            acknowledge(Kind.ACKNOWLEDGEMENT);
        } else if (state == State.RECEIVE) {
            take(packet);
        }
    }

    private void connect(TransportPacket request) {
        if (state == State.LISTEN || request.number() != reference) {
            listen();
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
        if ((data.number() - expected & 7) != 0) {
            if (!gapReported) {
                acknowledge(Kind.NEGATIVE_ACKNOWLEDGEMENT);
            } else if (!ackTimer.isRunning()) {
                ackTimer.start(Messages.ACK_TIMEOUT);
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
            ackTimer.start(Messages.ACK_TIMEOUT);
        }
    }

    private void acknowledge(Kind kind) {
        ackTimer.stop();
        acknowledged = expected;
        gapReported = kind == Kind.NEGATIVE_ACKNOWLEDGEMENT;
        answer(kind, expected);
    }

    /** Answers take a moment, and keep their order. */
    private void answer(Kind kind, int number) {
        busyUntil = Math.max(busyUntil, simulation.now() + simulation.between(300 * US, 2000 * US));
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
