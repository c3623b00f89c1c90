package org.vespec.simulator.internal.messages;

import static org.vespec.simulator.internal.core.Nanos.MS;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/**
 * The link layer. Devices queue their packets; the master asks for events in each basic period, and polls the devices
 * that have any in turn. A packet is lost to noise on the line, so the listener sees a damaged frame in its place.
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
        private final Queue<Waiting> queue;
        private final Channel channel = new Channel(simulation, simulation.value(Messages.LOSS), 0, CALM_PACKETS);
        private Consumer<TransportPacket> receiver = packet -> {};

        private Route(DeviceFunction from, DeviceFunction to, boolean fromCaller) {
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
        }

        @Override
        public String toString() {
            return "from " + from + " to " + to;
        }
    }

    private final Simulation simulation;
    private final SimulatedLine line;
    private final Map<Integer, Queue<Waiting>> queues = new TreeMap<>();
    private int lastServed;

    MessageBus(Simulation simulation) {
        this.simulation = simulation;
        line = new SimulatedLine(simulation);
    }

    Route route(DeviceFunction from, DeviceFunction to, boolean fromCaller) {
        return new Route(from, to, fromCaller);
    }

    void start() {
        simulation.at(0, this::askForEvents);
    }

    private void askForEvents() {
        line.poll(SimulatedLine.GENERAL_EVENT, SimulatedLine.EVENT_ROUND);
        Map.Entry<Integer, Queue<Waiting>> next = null;
        for (Map.Entry<Integer, Queue<Waiting>> entry : queues.entrySet()) {
            boolean sooner = next == null || next.getKey() <= lastServed && entry.getKey() > lastServed;
            if (sooner && !entry.getValue().isEmpty()) {
                next = entry;
            }
        }
        if (next == null) {
            long now = simulation.now();
            long nextPeriod = (now / SimulatedLine.BASIC_PERIOD + 1) * SimulatedLine.BASIC_PERIOD;
            simulation.at(Math.max(nextPeriod, now + SimulatedLine.POLL_SPACING), this::askForEvents);
            return;
        }
        int device = next.getKey();
        Waiting waiting = next.getValue().remove();
        lastServed = device;
        // A device announces an event with the poll that it wants.
        simulation.after(line.turnaround(), () -> line.reply(SimulatedLine.MESSAGE_DATA << 12 | device));
        simulation.after(SimulatedLine.POLL_SPACING, () -> {
            line.poll(SimulatedLine.MESSAGE_DATA, device);
            simulation.after(line.turnaround(), () -> transmit(waiting.route, waiting.packet));
            simulation.after(SimulatedLine.telegramTime(32), this::askForEvents);
        });
    }

    private void transmit(Route route, TransportPacket packet) {
        byte[] frame = packet.encode(route.from, route.to, route.fromCaller);
        Fate fate = route.channel.fate(() -> packet + " " + route);
        if (fate == Fate.LOST) {
            line.damagedReply(frame);
        } else {
            line.reply(frame);
            long travel = Mvb.frameNanos(frame.length) + (fate == Fate.DELAYED ? DELAY : 0);
            route.channel.carry(travel, () -> route.receiver.accept(packet));
        }
    }
}
