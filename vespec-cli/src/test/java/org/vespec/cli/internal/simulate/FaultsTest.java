package org.vespec.cli.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.simulate.RuleSet.HANDOVER;
import static org.vespec.cli.internal.simulate.RuleSet.LINK;
import static org.vespec.cli.internal.simulate.RuleSet.MASTERSHIP;
import static org.vespec.cli.internal.simulate.RuleSet.MESSAGES;
import static org.vespec.cli.internal.simulate.RuleSet.SAFE_CONNECTION;
import static org.vespec.cli.internal.simulate.RuleSet.SAFE_DATA;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.simulate.RuleSet.Violation;
import org.vespec.runtime.internal.Engine;
import org.vespec.simulator.internal.Scenarios;
import org.vespec.simulator.internal.core.Nanos;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.Simulation;

/** The rule sets against the models, over many seeds. {@code -Dseeds=N} tries more. */
class FaultsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 20);

    /** A fault, the rules that must catch it, and those that may fire in its wake. */
    record Case(RuleSet rules, String fault, Set<String> meant, Set<String> inWake) {
        Case(RuleSet rules, String fault, String... meant) {
            this(rules, fault, Set.of(meant), Set.of());
        }

        Case orAlso(String... others) {
            return new Case(rules, fault, meant, Set.of(others));
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case(LINK, "lost-reply", "Answered"),
                new Case(LINK, "wrong-size", "ReplySize"),
                new Case(LINK, "late-reply", "ReplyPrompt", "ReplyInTime"),
                new Case(LINK, "orphan-reply", "Solicited"),
                new Case(LINK, "damaged-frame", "Undamaged"),
                new Case(LINK, "dead-device", "PortAlive", "Answered"),
                new Case(LINK, "silence", "NoSilence"),
                new Case(MASTERSHIP, "two-masters", "OneMaster"),
                new Case(MASTERSHIP, "no-master", "SomeMaster", "OneMaster", "CollisionLeavesMaster"),
                new Case(MASTERSHIP, "offer-to-unready", "OfferToAble"),
                new Case(MASTERSHIP, "retire-on-rejection", "SomeMaster"),
                new Case(MESSAGES, "resend-wrong-packet", "ResendsAskedPacket").orAlso("NackHeeded"),
                new Case(MESSAGES, "ignore-nack", "NackHeeded"),
                new Case(MESSAGES, "ack-too-far", "AckInWindow")
                        .orAlso("DataInWindow", "ResendsAskedPacket", "NackHeeded", "TransferGoesOn"),
                new Case(MESSAGES, "skip-after-ack", "DataInWindow"),
                new Case(HANDOVER, "one-radio", "AlwaysSupervised"),
                new Case(HANDOVER, "early-close", "NoEarlyClose"),
                new Case(HANDOVER, "stalled", "HandoverEnds", "CloseAfterRear"),
                new Case(HANDOVER, "dropped-session", "AlwaysSupervised"),
                new Case(SAFE_CONNECTION, "replayed-data", "NoReplay"),
                new Case(SAFE_CONNECTION, "missed-timeout", "DataTimesOut"),
                new Case(SAFE_CONNECTION, "missed-connect-timeout", "ConnectTimesOut"),
                new Case(SAFE_DATA, "wrong-size", "SafeSize"),
                new Case(SAFE_DATA, "bit-flip", "SafeCrc"),
                new Case(SAFE_DATA, "failing-memory", "SafeCrc", "SafeChannel"),
                new Case(SAFE_DATA, "wrong-sender", "SafeCrc", "SafeChannel"),
                new Case(SAFE_DATA, "wrong-version", "SafeVersion"),
                new Case(SAFE_DATA, "counter-leap", "SafeCounter"),
                new Case(SAFE_DATA, "frozen", "SafeFresh"),
                new Case(SAFE_DATA, "silent", "SafeAlive"),
                new Case(SAFE_DATA, "rival-senders", "SafeOneSender"));
    }

    @Test
    void everyFaultHasItsCase() {
        assertThat(cases().map(known -> known.rules.scenario + " " + known.fault))
                .containsExactlyElementsOf(Scenarios.ALL.stream()
                        .flatMap(scenario ->
                                scenario.faults().stream().map(fault -> scenario.name() + " " + fault.name()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void faultIsCaughtByItsRule(Case known) throws IOException {
        for (int seed = 1; seed <= SEEDS; seed++) {
            assertCaught(known, known.rules.plan().seed(seed), "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "4", "5"})
    void mastershipFaultsAreCaughtInAnyRing(String administrators) throws IOException {
        for (Case known : cases().filter(any -> any.rules == MASTERSHIP).toList()) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                assertCaught(
                        known, MASTERSHIP.plan().seed(seed).with("administrators", administrators), "seed " + seed);
            }
        }
    }

    private static void assertCaught(Case known, RunPlan plan, String run) throws IOException {
        List<Violation> found = new ArrayList<>();
        Engine monitor = known.rules.monitor(found::add);
        Simulation simulation = plan.fault(known.fault).run(monitor::accept);
        monitor.advanceTo(plan.duration());
        assertThat(found.stream().map(Violation::rule).distinct().filter(rule -> !known.inWake.contains(rule)))
                .as(run)
                .containsExactlyInAnyOrderElementsOf(known.meant);
        assertThat(found.get(0).time())
                .as(run)
                .isGreaterThanOrEqualTo(simulation.strike().time());
    }

    @ParameterizedTest
    @EnumSource
    void healthyRunsBreakNoRule(RuleSet rules) throws IOException {
        for (int seed = 1; seed <= 2 * SEEDS; seed++) {
            assertThat(rules.check(rules.plan().seed(seed))).as("seed " + seed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LINK, ports, 1000",
        "LINK, period, 16",
        "LINK, line-rate, 1",
        "MASTERSHIP, administrators, 2",
        "MASTERSHIP, administrators, 4",
        "MASTERSHIP, administrators, 5",
        "MASTERSHIP, turn, 8",
        "MESSAGES, loss, 0",
        "MESSAGES, loss, 0.2",
        "HANDOVER, loss, 0.5",
        "HANDOVER, headway, 2",
        "SAFE_CONNECTION, loss, 0.3",
        "SAFE_CONNECTION, delay, 0.8",
        "SAFE_CONNECTION, gap, 3",
        "SAFE_DATA, fcode, 2",
        "SAFE_DATA, fcode, 4",
        "SAFE_DATA, loss, 0.5",
        "SAFE_DATA, takeover, 4"
    })
    void otherSettingsBreakNoRule(RuleSet rules, String setting, String value) throws IOException {
        for (int seed = 1; seed <= SEEDS / 4; seed++) {
            assertThat(rules.check(rules.plan().seed(seed).with(setting, value)))
                    .as("seed " + seed)
                    .isEmpty();
        }
    }

    @Test
    void mvbRuleSetsPassEachOthersScenarios() throws IOException {
        for (RuleSet rules : List.of(LINK, MASTERSHIP, MESSAGES)) {
            for (RunPlan plan :
                    List.of(LINK.plan(), MASTERSHIP.plan(), MESSAGES.plan().with("loss", "0"))) {
                assertThat(rules.check(plan.duration(5 * Nanos.SECOND)))
                        .as(rules + " on " + plan.scenario().name())
                        .isEmpty();
            }
        }
    }

    @Test
    void deadDeviceIsNamedByItsPorts() throws IOException {
        assertThat(LINK.check(LINK.plan().fault("dead-device")))
                .filteredOn(violation -> violation.rule().equals("PortAlive"))
                .extracting(violation -> Integer.parseInt(violation.key()) >> 8)
                .hasSize(9)
                .containsOnly(3);
    }
}
