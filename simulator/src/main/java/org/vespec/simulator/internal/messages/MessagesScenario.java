package org.vespec.simulator.internal.messages;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;
import static org.vespec.simulator.internal.core.Nanos.US;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;
import org.vespec.simulator.internal.core.Simulation;

/** The scenario's faults, settings and time-outs, and who calls whom. */
public final class MessagesScenario {
    static final Fault RESEND_WRONG_PACKET = new Fault(
            "resend-wrong-packet", "a negative acknowledgement moves the window, but not the next packet to send");
    static final Fault IGNORE_NACK =
            new Fault("ignore-nack", "a negative acknowledgement for the first packet of the window is dropped");

    static final Fault ACK_TOO_FAR =
            new Fault("ack-too-far", "the consumer acknowledges one packet more than it has received");
    static final Fault SKIP_AFTER_ACK =
            new Fault("skip-after-ack", "after an acknowledgement, the producer leaves out the next packet");

    static final ScenarioSetting LOSS = ScenarioSetting.probability(
            "loss", "the chance that a packet is lost, on the line or in its receiver", 0.03);

    /** The paper gives the three time-outs as 14, 25 and 95 tenths of a second; a vendor's stack has two more exactly. */
    static final long SEND_TIMEOUT = 1408 * MS;

    static final long ACK_TIMEOUT = 2500 * MS;
    static final long ALIVE_TIMEOUT = 9536 * MS;

    public static final Scenario SCENARIO = new Scenario(
            "messages",
            "MVB devices that call each other with messages, through a sliding window",
            /* mvb= */ true,
            60 * SECOND,
            60 * MS,
            15 * SECOND,
            List.of(Fate.LOST, Fate.MISSED, Fate.DELAYED),
            List.of(RESEND_WRONG_PACKET, IGNORE_NACK, ACK_TOO_FAR, SKIP_AFTER_ACK),
            List.of(LOSS),
            MessagesScenario::build);

    private MessagesScenario() {}

    private static void build(Simulation simulation) {
        MessageBus bus = new MessageBus(simulation);
        DeviceFunction control = new DeviceFunction(4, 1, 4);
        DeviceFunction doors = new DeviceFunction(5, 1, 3);
        DeviceFunction display = new DeviceFunction(5, 2, 1);
        DeviceFunction recorder = new DeviceFunction(6, 2, 7);
        DeviceFunction brakes = new DeviceFunction(4, 3, 7);
        DeviceFunction diagnosis = new DeviceFunction(6, 3, 7);
        List<Conversation> conversations = List.of(
                new Conversation(simulation, bus, control, doors),
                new Conversation(simulation, bus, display, recorder),
                new Conversation(simulation, bus, diagnosis, brakes));
        conversations.forEach(Conversation::start);
        bus.start(() -> conversations.stream().allMatch(Conversation::isQuiet));
    }

    /** How long a device takes to answer a packet: on a real train 1.3 to 48 ms, and half the time under 3 ms. */
    static long reaction(Simulation simulation) {
        return simulation.between(1300 * US, simulation.chance(0.5) ? 3 * MS : 48 * MS);
    }
}
