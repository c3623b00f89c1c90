package org.vespec.simulator.internal.safe;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.safe.RadioPacket.Kind;

/** One train's radio link, with both its ends. The listener sees each packet as it is sent, also one that is lost. */
final class Radio {
    static final long DEAD_SPOT = 15 * SECOND;

    private final Simulation simulation;
    private final int number;
    private final ConnectionEnd train;
    private final ConnectionEnd trackside;
    private final Channel up;
    private final Channel down;
    private long deadUntil;

    /** The train's packet before its latest, for the channel to replay. */
    private @Nullable RadioPacket earlier;

    Radio(Simulation simulation, int number) {
        this.simulation = simulation;
        this.number = number;
        double loss = simulation.value(SafeConnection.LOSS);
        double delay = simulation.value(SafeConnection.DELAY);
        up = new Channel(simulation, loss, delay, 0);
        down = new Channel(simulation, loss, delay, 0);
        train = new ConnectionEnd(simulation, number, true, this::sendFromTrain);
        trackside = new ConnectionEnd(simulation, number, false, packet -> send(packet, false));
    }

    void start() {
        train.start();
        trackside.start();
        if (simulation.count(SafeConnection.DEAD_SPOTS) == 1 && !simulation.isScripted()) {
            planDeadSpot();
        }
    }

    static long untilDeadSpot(Simulation simulation) {
        return simulation.between(40 * SECOND, 80 * SECOND);
    }

    private void planDeadSpot() {
        simulation.after(untilDeadSpot(simulation), () -> {
            deadUntil = simulation.now() + DEAD_SPOT;
            planDeadSpot();
        });
    }

    private void sendFromTrain(RadioPacket packet) {
        send(packet, true);
        RadioPacket old = earlier;
        earlier = packet.kind() == Kind.DATA ? packet : null;
        if (old != null && packet.kind() == Kind.DATA && simulation.awaits(SafeConnection.REPLAYED_DATA)) {
            simulation.struck("data packet " + old.sequence() + " of train " + number + " is sent again");
            simulation.after(MS, () -> send(old, true));
        }
    }

    private void send(RadioPacket packet, boolean fromTrain) {
        byte[] bytes = packet.encode(number, fromTrain);
        simulation.record(bytes, bytes.length);
        // A request waits until the radio has set up its call; other packets need a call that is up.
        boolean request = packet.kind() == Kind.REQUEST;
        long outage = Math.max(0, deadUntil - simulation.now());
        if (outage > 0 && !request) {
            return;
        }
        Channel channel = fromTrain ? up : down;
        Fate fate = channel.fate(() -> "'" + packet.kind().name().toLowerCase(Locale.ROOT)
                + (fromTrain ? "' from" : "' to") + " train " + number);
        if (fate != Fate.LOST) {
            long late = outage;
            if (fate == Fate.DELAYED) {
                late += request ? simulation.between(6 * SECOND, 8 * SECOND) : simulation.between(SECOND, 2 * SECOND);
            }
            ConnectionEnd receiver = fromTrain ? trackside : train;
            channel.carry(simulation.between(50 * MS, 150 * MS) + late, () -> receiver.receive(packet));
        }
    }
}
