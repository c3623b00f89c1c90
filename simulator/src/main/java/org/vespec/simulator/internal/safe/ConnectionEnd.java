package org.vespec.simulator.internal.safe;

import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.function.Consumer;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.safe.RadioPacket.Kind;

/** One end of a connection. In each cycle an idle train asks for a connection, and a connected end sends data. */
final class ConnectionEnd {
    private static final long CYCLE = SECOND;
    private static final long TIMEOUT = 5 * SECOND;

    /** The paper has an end tell only its own application that it gives up. Some ends tell their peer too. */
    private static final double TELLS_PEER = 0.5;

    private enum State {
        IDLE,
        WAIT,
        DATA,
        HALT
    }

    private final Simulation simulation;
    private final String name;
    private final boolean onTrain;
    private final Consumer<RadioPacket> radio;
    private final int gap;
    private final SimulatedTimer timeout;
    private State state = State.IDLE;
    private int sequence;
    private int heard;

    ConnectionEnd(Simulation simulation, int train, boolean onTrain, Consumer<RadioPacket> radio) {
        this.simulation = simulation;
        this.name = "train " + train;
        this.onTrain = onTrain;
        this.radio = radio;
        gap = simulation.count(SafeConnection.GAP);
        timeout = new SimulatedTimer(simulation, this::timeOut);
    }

    void start() {
        simulation.after(simulation.between(0, CYCLE - 1), this::cycle);
    }

    private void cycle() {
        simulation.after(CYCLE, this::cycle);
        if (state == State.DATA) {
            send(Kind.DATA);
        } else if (state == State.HALT) {
            state = State.IDLE;
        } else if (state == State.IDLE && onTrain) {
            open(State.WAIT, Kind.REQUEST, 0);
        }
    }

    void receive(RadioPacket packet) {
        int step = packet.sequence() - heard & 0xFFFF;
        if (packet.kind() == Kind.REQUEST) {
            open(State.DATA, Kind.ACCEPT, packet.sequence());
        } else if (state == State.WAIT) {
            // Anything else is left over from an earlier connection.
            if (packet.kind() == Kind.ACCEPT && packet.heard() == sequence) {
                state = State.DATA;
                take(packet);
            }
        } else if (state == State.DATA) {
            if (packet.kind() == Kind.DISCONNECT) {
                close(State.IDLE);
            } else if (step >= 1 && step <= 1 + gap) {
                take(packet);
            } else if (step >= 1 && step < 0x8000) {
                // Packets are missing. An old packet, in contrast, is just dropped.
                close(State.IDLE);
            }
        }
    }

    private void open(State next, Kind kind, int peerSequence) {
        state = next;
        sequence = simulation.pick(0, 0xFFFF);
        heard = peerSequence;
        timeout.start(TIMEOUT);
        send(kind);
    }

    private void take(RadioPacket packet) {
        heard = packet.sequence();
        timeout.start(TIMEOUT);
    }

    private void timeOut() {
        Fault miss = state == State.WAIT ? SafeConnection.MISSED_CONNECT_TIMEOUT : SafeConnection.MISSED_TIMEOUT;
        if (onTrain && simulation.has(miss)) {
            simulation.struck(name + " misses a time-out");
        } else {
            close(State.HALT);
        }
    }

    private void close(State next) {
        state = next;
        timeout.stop();
        if (simulation.chance(TELLS_PEER)) {
            send(Kind.DISCONNECT);
        }
    }

    private void send(Kind kind) {
        sequence = sequence + 1 & 0xFFFF;
        radio.accept(new RadioPacket(kind, sequence, heard));
    }
}
