package org.vespec.simulator.internal.messages;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;
import org.vespec.simulator.internal.core.Simulation;

/** The scenario's faults, settings and time-outs, and who calls whom. */
public final class Messages {
    static final Fault RESEND_WRONG_PACKET = new Fault(
            "resend-wrong-packet", "a negative acknowledgement moves the window, but not the next packet to send");
    static final Fault IGNORE_NACK =
            new Fault("ignore-nack", "a negative acknowledgement for the first packet of the window is dropped");

    static final ScenarioSetting LOSS =
            ScenarioSetting.probability("loss", "the chance that noise destroys a packet", 0.03);

    /** The paper gives the three time-outs as 14, 25 and 95, with no unit. The tick is our choice. */
    private static final long TICK = 10 * MS;

    static final long SEND_TIMEOUT = 14 * TICK;
    static final long ACK_TIMEOUT = 25 * TICK;
    static final long ALIVE_TIMEOUT = 95 * TICK;

    public static final Scenario SCENARIO = new Scenario(
            "messages",
            "MVB devices that call each other with messages, through a sliding window",
            /* mvb= */ true,
            60 * SECOND,
            60 * MS,
            1500 * MS,
            List.of(RESEND_WRONG_PACKET, IGNORE_NACK),
            List.of(LOSS),
            Messages::build);

    private Messages() {}

    private static void build(Simulation simulation) {
        MessageBus bus = new MessageBus(simulation);
        DeviceFunction control = new DeviceFunction(4, 1, 4);
        DeviceFunction doors = new DeviceFunction(5, 1, 3);
        DeviceFunction display = new DeviceFunction(5, 2, 1);
        DeviceFunction recorder = new DeviceFunction(6, 2, 7);
        DeviceFunction brakes = new DeviceFunction(4, 3, 7);
        DeviceFunction diagnosis = new DeviceFunction(6, 3, 7);
        new Conversation(simulation, bus, control, doors).start();
        new Conversation(simulation, bus, display, recorder).start();
        new Conversation(simulation, bus, diagnosis, brakes).start();
        bus.start();
    }
}
