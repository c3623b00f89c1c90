package org.vespec.simulator.internal.handover;

import static org.vespec.simulator.internal.core.Nanos.MS;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vespec.simulator.internal.core.Channel;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Simulation;

/** The links that carry one train's handover. The listener sees each message as it is sent, also one that is lost. */
final class HandoverLinks {
    private static final int CALM_MESSAGES = 4;
    private static final long DELAY = 1500 * MS;

    private final Simulation simulation;
    private final int train;
    private final Channel[][] channels = new Channel[3][3];
    private final Map<Party, BiConsumer<Party, HandoverMessage>> receivers = new EnumMap<>(Party.class);

    HandoverLinks(Simulation simulation, int train) {
        this.simulation = simulation;
        this.train = train;
        double loss = simulation.value(Handover.LOSS);
        for (Party from : Party.values()) {
            for (Party to : Party.values()) {
                channels[from.ordinal()][to.ordinal()] = isRadio(from, to)
                        ? new Channel(simulation, loss, 0.05, CALM_MESSAGES)
                        : Channel.perfect(simulation);
            }
        }
    }

    private static boolean isRadio(Party from, Party to) {
        return from == Party.TRAIN || to == Party.TRAIN;
    }

    int train() {
        return train;
    }

    /** The receiver gets the sender and the message. */
    void join(Party party, BiConsumer<Party, HandoverMessage> receiver) {
        receivers.put(party, receiver);
    }

    void send(Party from, Party to, HandoverMessage message) {
        byte[] packet = {
            (byte) message.code(), (byte) (from.ordinal() << 4 | to.ordinal()), (byte) (train >> 8), (byte) train
        };
        simulation.record(packet, packet.length);
        Channel channel = channels[from.ordinal()][to.ordinal()];
        Fate fate =
                channel.fate(() -> "'" + message.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "' from " + from
                        + " to " + to + ", for train " + train);
        BiConsumer<Party, HandoverMessage> receiver = receivers.get(to);
        if (fate != Fate.LOST && receiver != null) {
            long travel = (isRadio(from, to) ? simulation.between(200, 500) : simulation.between(20, 50)) * MS;
            channel.carry(travel + (fate == Fate.DELAYED ? DELAY : 0), () -> receiver.accept(from, message));
        }
    }
}
