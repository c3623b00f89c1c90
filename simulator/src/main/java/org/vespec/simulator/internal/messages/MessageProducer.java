package org.vespec.simulator.internal.messages;

import java.util.ArrayDeque;
import java.util.Queue;
import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.messages.TransportPacket.Kind;

/**
 * The sending end of a connection. Its task wakes a while after a packet arrives, takes all that has arrived, and then
 * sends what the window allows. Packets are counted from 0 here, and modulo 8 on the wire.
 */
final class MessageProducer {
    private static final int MOST_REPEATS = 2;

    private enum State {
        DISCONNECTED,
        SETUP,
        SEND,
        CANCEL
    }

    private final Simulation simulation;
    private final MessageBus.Route route;
    private final int credit;
    private final SimulatedTimer sendTimer;
    private final SimulatedTimer task;
    private final Queue<TransportPacket> inbox = new ArrayDeque<>();

    /** The connect requests of the waiting messages. */
    private final Queue<TransportPacket> messages = new ArrayDeque<>();

    private State state = State.DISCONNECTED;
    private TransportPacket request = TransportPacket.of(Kind.CONNECT_REQUEST, 0);
    private int repeats;

    /** The oldest packet that is not acknowledged; the window ends {@code credit} packets later. */
    private int expected;

    private int nextToSend;

    MessageProducer(Simulation simulation, MessageBus.Route route, int credit) {
        this.simulation = simulation;
        this.route = route;
        this.credit = credit;
        sendTimer = new SimulatedTimer(simulation, this::timeOut);
        task = new SimulatedTimer(simulation, this::work);
    }

    void offer(int reference, int size) {
        messages.add(new TransportPacket(Kind.CONNECT_REQUEST, reference, size, false));
        if (state == State.DISCONNECTED) {
            disconnect();
        }
    }

    boolean isDisconnected() {
        return state == State.DISCONNECTED;
    }

    void receive(TransportPacket packet) {
        inbox.add(packet);
        if (!task.isRunning()) {
            task.start(MessagesScenario.reaction(simulation));
        }
    }

    private void work() {
        task.stop();
        while (!inbox.isEmpty()) {
            take(inbox.remove());
        }
        if (state == State.SEND) {
            fillWindow();
        }
    }

    private void take(TransportPacket packet) {
        Kind kind = packet.kind();
        if (state == State.SETUP && kind == Kind.CONNECT_CONFIRM && packet.number() == request.number()) {
            state = State.SEND;
            expected = 0;
            nextToSend = 0;
            moveWindow(0);
        } else if (state == State.SEND && kind == Kind.ACKNOWLEDGEMENT) {
            int advance = packet.number() - expected & 7;
            if (advance > 0 && advance <= credit) {
                moveWindow(advance);
                skipIfFaulty();
            }
        } else if (state == State.SEND && kind == Kind.NEGATIVE_ACKNOWLEDGEMENT) {
            goBack(packet.number() - expected & 7);
        } else if (state == State.CANCEL && kind == Kind.DISCONNECT_CONFIRM) {
            disconnect();
        } else if (kind == Kind.DISCONNECT_REQUEST) {
            route.send(TransportPacket.of(Kind.DISCONNECT_CONFIRM, 0));
            disconnect();
        }
    }

    private void skipIfFaulty() {
        boolean twoLeft = nextToSend + 1 < Math.min(expected + credit, TransportPacket.dataPackets(request.size()));
        if (state == State.SEND && twoLeft && simulation.has(MessagesScenario.SKIP_AFTER_ACK)) {
            simulation.struck("the producer " + route + " leaves out packet " + (nextToSend & 7));
            nextToSend++;
        }
    }

    private void goBack(int advance) {
        if (advance == 0 && simulation.has(MessagesScenario.IGNORE_NACK)) {
            simulation.struck("the producer " + route + " drops a negative acknowledgement");
        } else if (advance <= credit) {
            moveWindow(advance);
            if (nextToSend > expected && simulation.has(MessagesScenario.RESEND_WRONG_PACKET)) {
                simulation.struck("the producer " + route + " does not go back to packet " + (expected & 7));
            } else {
                nextToSend = expected;
            }
        }
    }

    private void moveWindow(int advance) {
        expected += advance;
        nextToSend = Math.max(nextToSend, expected);
        repeats = 0;
        sendTimer.start(MessagesScenario.SEND_TIMEOUT);
        if (expected >= TransportPacket.dataPackets(request.size())) {
            disconnect();
        }
    }

    private void fillWindow() {
        int packets = TransportPacket.dataPackets(request.size());
        for (; nextToSend < Math.min(expected + credit, packets); nextToSend++) {
            int left = request.size() - TransportPacket.REQUEST_ROOM - nextToSend * TransportPacket.DATA_ROOM;
            route.send(new TransportPacket(
                    Kind.DATA, nextToSend, Math.min(left, TransportPacket.DATA_ROOM), nextToSend == packets - 1));
        }
    }

    private void timeOut() {
        work();
        if (sendTimer.isRunning() || state == State.DISCONNECTED) {
            return;
        }
        if (++repeats > MOST_REPEATS) {
            if (state == State.CANCEL) {
                disconnect();
                return;
            }
            state = State.CANCEL;
            repeats = 0;
        }
        sendTimer.start(MessagesScenario.SEND_TIMEOUT);
        if (state == State.SEND) {
            nextToSend = expected;
            fillWindow();
        } else {
            route.send(state == State.SETUP ? request : TransportPacket.of(Kind.DISCONNECT_REQUEST, 0));
        }
    }

    /** Ends this message, and starts the next if one waits. */
    private void disconnect() {
        sendTimer.stop();
        state = State.DISCONNECTED;
        if (!messages.isEmpty()) {
            request = messages.remove();
            state = State.SETUP;
            repeats = 0;
            sendTimer.start(MessagesScenario.SEND_TIMEOUT);
            route.send(request);
        }
    }
}
