package org.vespec.simulator.internal.sdt;

import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;

/** The scenario's faults and settings. */
public final class SafeData {
    static final Fault WRONG_SIZE = new Fault("wrong-size", "the port shrinks to 4 bytes, too few for safe data");
    static final Fault BIT_FLIP = new Fault("bit-flip", "one bit of the data turns over inside the sender, once");
    static final Fault FAILING_MEMORY = new Fault("failing-memory", "the same, again and again");
    static final Fault WRONG_SENDER = new Fault("wrong-sender", "a device with another SMI writes the port");
    static final Fault WRONG_VERSION = new Fault("wrong-version", "the sender's data has another version");
    static final Fault COUNTER_LEAP = new Fault("counter-leap", "the counter leaps by 10, once");
    static final Fault FROZEN = new Fault("frozen", "the sender's program stops, and its last data is repeated");
    static final Fault SILENT = new Fault("silent", "the sender stops answering");
    static final Fault RIVAL_SENDERS = new Fault("rival-senders", "the two redundant senders take turns every second");

    static final ScenarioSetting FCODE =
            ScenarioSetting.count("fcode", "the port's size: 2, 3 or 4 for 8, 16 or 32 bytes", 3, 2, 4);
    static final ScenarioSetting LOSS = ScenarioSetting.probability("loss", "the chance that noise hits a reply", 0.02);
    static final ScenarioSetting TAKEOVER =
            ScenarioSetting.count("takeover", "when the redundant sender takes over, in s; 0 for never", 0, 0, 86_400);

    public static final Scenario SCENARIO = new Scenario(
            "safe-data",
            "an MVB port under the safety layer SDTv2",
            /* mvb= */ true,
            10 * SECOND,
            500 * MS,
            3 * SECOND,
            Fate.LOST_OR_DELAYED,
            List.of(
                    WRONG_SIZE,
                    BIT_FLIP,
                    FAILING_MEMORY,
                    WRONG_SENDER,
                    WRONG_VERSION,
                    COUNTER_LEAP,
                    FROZEN,
                    SILENT,
                    RIVAL_SENDERS),
            List.of(FCODE, LOSS, TAKEOVER),
            simulation -> new SafeChannel(simulation).start());

    private SafeData() {}
}
