package org.vespec.simulator.internal.messages;

import static org.vespec.simulator.internal.core.Nanos.MS;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.messages.TransportPacket.Kind;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/**
 * The link layer. Devices queue their packets; the master asks for events in each basic period, and polls the devices
 * that have any in turn. A packet that is lost to noise on the line is damaged for the listener too. One that its
 * receiver misses is whole for the listener.
 */
final class MessageBus {
    private static final int CALM_PACKETS = 3;

    /** A delayed packet lies in its receiver's buffer for this long. */
    private static final long DELAY = 40 * MS;

    private record Waiting(Route route, TransportPacket packet) {}

    /** The way from one end of a connection to the other. */
    final class Route {
        private final DeviceFunction from;
        private final DeviceFunction to;
        private final boolean fromCaller;
        private final boolean fromConsumer;
        private final Queue<Waiting> queue;
        private final Channel channel =
                new Channel(simulation, simulation.value(MessagesScenario.LOSS), 0, CALM_PACKETS);
        private Consumer<TransportPacket> receiver = packet -> {};

        private int windowStart;

        private Route(DeviceFunction from, DeviceFunction to, boolean fromCaller, boolean fromConsumer) {
            this.fromConsumer = fromConsumer;
            this.from = from;
            this.to = to;
            this.fromCaller = fromCaller;
            queue = queues.computeIfAbsent(from.device(), device -> new ArrayDeque<>());
        }

        void deliverTo(Consumer<TransportPacket> receiver) {
            this.receiver = receiver;
        }

        void send(TransportPacket packet) {
            queue.add(new Waiting(this, packet));
            waitingPackets++;
        }

        private Fate fateOf(TransportPacket packet) {
            Fate fate = channel.fate(() -> packet + " " + this);
            if (fate == Fate.LOST && !simulation.isScripted() && simulation.chance(0.5)) {
                fate = Fate.MISSED;
            }
            // A producer that misses this one looks, to any listener, exactly like one with the fault ignore-nack.
            if (fate == Fate.MISSED
                    && packet.kind() == Kind.NEGATIVE_ACKNOWLEDGEMENT
                    && packet.number() == windowStart) {
                fate = Fate.LOST;
            }
            windowStart = packet.kind() == Kind.CONNECT_CONFIRM ? 0 : packet.number();
            return fate;
        }

        @Override
        public String toString() {
            return "from " + from + " to " + to;
        }
    }

    private final Simulation simulation;
    private final SimulatedLine line;
    private final NavigableMap<Integer, Queue<Waiting>> queues = new TreeMap<>();
    private final Runnable askForEvents = this::askForEvents;
    private int waitingPackets;
    private BooleanSupplier quiet = () -> false;
    private int lastServed;

    MessageBus(Simulation simulation) {
        this.simulation = simulation;
        line = new SimulatedLine(simulation);
    }

    Route route(DeviceFunction from, DeviceFunction to, boolean fromCaller, boolean fromConsumer) {
        return new Route(from, to, fromCaller, fromConsumer);
    }

    /** {@code quiet} tells whether the devices have nothing more to say. */
    void start(BooleanSupplier quiet) {
        this.quiet = quiet;
        simulation.at(0, askForEvents);
    }

    private void askForEvents() {
        line.poll(SimulatedLine.GENERAL_EVENT, SimulatedLine.EVENT_ROUND);
        if (waitingPackets == 0) {
            if (simulation.isWindingDown() && quiet.getAsBoolean()) {
                simulation.idle();
            }
            long now = simulation.now();
            long nextPeriod = (now / SimulatedLine.BASIC_PERIOD + 1) * SimulatedLine.BASIC_PERIOD;
            simulation.at(Math.max(nextPeriod, now + SimulatedLine.POLL_SPACING), askForEvents);
            return;
        }
        Map.Entry<Integer, Queue<Waiting>> next = nextInTurn();
        int device = next.getKey();
        Waiting waiting = next.getValue().remove();
        waitingPackets--;
        lastServed = device;
        // A device announces an event with the poll that it wants.
        simulation.after(line.turnaround(), () -> line.reply(SimulatedLine.MESSAGE_DATA << 12 | device));
        simulation.after(SimulatedLine.POLL_SPACING, () -> {
            line.poll(SimulatedLine.MESSAGE_DATA, device);
            simulation.after(line.turnaround(), () -> transmit(waiting.route, waiting.packet));
            simulation.after(SimulatedLine.telegramTime(32), askForEvents);
        });
    }

    /** The first device after the one last served that has a packet, with its queue. */
    private Map.Entry<Integer, Queue<Waiting>> nextInTurn() {
        return Stream.of(queues.tailMap(lastServed, false), queues)
                .flatMap(devices -> devices.entrySet().stream())
                .filter(device -> !device.getValue().isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private void transmit(Route route, TransportPacket packet) {
        byte[] frame = packet.encode(route.from, route.to, route.fromCaller, route.fromConsumer);
        Fate fate = route.fateOf(packet);
        if (fate == Fate.LOST) {
            line.damagedReply(frame);
            return;
        }
        line.reply(frame);
        if (fate != Fate.MISSED) {
            long travel = Mvb.frameNanos(frame.length) + (fate == Fate.DELAYED ? DELAY : 0);
            route.channel.carry(travel, () -> route.receiver.accept(packet));
        }
    }
}
