package org.vespec.simulator.internal.messages;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.function.IntConsumer;
import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;

/** A caller and a replier. The call and its reply are two messages with one reference, each on its own connection. */
final class Conversation {
    private static final long REPLY_TIMEOUT = 6 * SECOND;
    private static final int LONGEST_MESSAGE = 400;

    private final Simulation simulation;
    private final SimulatedTimer nextCall;
    private final MessageProducer calls;
    private final MessageProducer replies;
    private int reference;
    private int repliesInWork;

    Conversation(Simulation simulation, MessageBus bus, DeviceFunction caller, DeviceFunction replier) {
        this.simulation = simulation;
        nextCall = new SimulatedTimer(simulation, this::call);
        calls = connect(simulation, bus, caller, replier, true, this::reply);
        replies = connect(
                simulation,
                bus,
                replier,
                caller,
                false,
                ended -> nextCall.start(simulation.between(20 * MS, 200 * MS)));
    }

    private static MessageProducer connect(
            Simulation simulation,
            MessageBus bus,
            DeviceFunction from,
            DeviceFunction to,
            boolean call,
            IntConsumer received) {
        MessageBus.Route forth = bus.route(from, to, call, /* fromConsumer= */ false);
        MessageBus.Route back = bus.route(to, from, !call, /* fromConsumer= */ true);
        MessageProducer producer = new MessageProducer(simulation, forth, Math.min(from.credit(), to.credit()));
        MessageConsumer consumer =
                new MessageConsumer(simulation, back, Math.min(from.credit(), to.credit()), received);
        forth.deliverTo(consumer::receive);
        back.deliverTo(producer::receive);
        return producer;
    }

    void start() {
        nextCall.start(simulation.between(0, 20 * MS));
    }

    /** Whether neither side has a message under way or in preparation. */
    boolean isQuiet() {
        return repliesInWork == 0 && calls.isDisconnected() && replies.isDisconnected();
    }

    private void call() {
        if (simulation.isWindingDown()) {
            return;
        }
        reference = reference + 1 & 0xFFFF;
        calls.offer(reference, simulation.pick(60, LONGEST_MESSAGE));
        nextCall.start(REPLY_TIMEOUT);
    }

    /** Many replies fit in their connect request, as on a real train. */
    private void reply(int callReference) {
        int size = simulation.chance(0.3) ? 0 : simulation.pick(1, LONGEST_MESSAGE);
        repliesInWork++;
        simulation.after(MessagesScenario.reaction(simulation), () -> {
            repliesInWork--;
            replies.offer(callReference, size);
        });
    }
}
