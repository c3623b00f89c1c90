package org.vespec.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.safe.Availability;

class ScenariosTest {
    private static RunPlan shortPlan(Scenario scenario) {
        return scenario.plan().duration(scenario.duration() / 10);
    }

    @Test
    void seedDecidesTheBytes() throws IOException {
        for (Scenario scenario : Scenarios.ALL) {
            List<Frame> run = Frame.of(shortPlan(scenario).seed(5));
            assertThat(run.equals(Frame.of(shortPlan(scenario).seed(5)))).isTrue();
            assertThat(run.equals(Frame.of(shortPlan(scenario).seed(6)))).isFalse();
        }
    }

    @Test
    void faultChangesNothingBeforeItsTime() throws IOException {
        for (Scenario scenario : Scenarios.ALL) {
            long faultTime = scenario.duration() / 20;
            List<Frame> before = Frame.of(scenario.plan().duration(faultTime));
            for (Fault fault : scenario.faults()) {
                List<Frame> run =
                        Frame.of(shortPlan(scenario).fault(fault.name()).faultAt(faultTime));
                assertThat(run.subList(0, before.size()).equals(before))
                        .as(fault.name())
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bus", "mastership", "messages"})
    void framesNeverOverlapOnTheLine(String name) throws IOException {
        long free = 0;
        for (Frame frame : Frame.of(shortPlan(Scenarios.named(name)))) {
            assertThat(frame.time()).isGreaterThanOrEqualTo(free);
            free = frame.time() + Mvb.frameNanos(frame.length() - 1);
        }
    }

    @Test
    void mastershipGoesRoundTheRing() throws IOException {
        RunPlan plan = Scenarios.named("mastership")
                .plan()
                .with("administrators", "4")
                .with("unready", "0")
                .with("rejection", "0")
                .duration(200 * MS);
        assertThat(Frame.of(plan, (time, frame) -> Fate.DELIVERED))
                .extracting(Frame::hex)
                .filteredOn(hex -> hex.startsWith("008"))
                .containsExactly("008001", "008002", "008003", "008004", "008001", "008002");
    }

    @ParameterizedTest
    @CsvSource({
        "unready, 00f001 00f002 00f001 00f002",
        "rejection, 00f001 008001 00f002 008002 00f001 008001 00f002 008002"
    })
    void masterWhoseSuccessorDeclinesKeepsAnotherTurnAndTriesTheNext(String setting, String polls) throws IOException {
        RunPlan plan = Scenarios.named("mastership")
                .plan()
                .with("unready", "0")
                .with(setting, "1")
                .duration(130 * MS);
        assertThat(Frame.of(plan, (time, frame) -> Fate.DELIVERED))
                .extracting(Frame::hex)
                .filteredOn(hex -> hex.matches("00[f8]00[12]"))
                .containsExactly(polls.split(" "));
    }

    @Test
    void producerThatHearsNothingRepeatsTwiceAndDisconnects() throws IOException {
        RunPlan plan = Scenarios.named("messages").plan().duration(5 * SECOND);
        assertThat(Frame.of(plan, (time, frame) -> frame.get().contains("from 0x005/1") ? Fate.LOST : Fate.DELIVERED))
                .filteredOn(frame -> frame.hex().matches("2010058004..00010001.*"))
                .extracting(frame -> frame.octet(10))
                .containsExactly(0x80, 0x80, 0x80, 0x82);
    }

    @Test
    void trainThatCannotReachTheNewCentreFallsBackToLevel2() throws IOException {
        RunPlan plan =
                Scenarios.named("handover").plan().with("headway", "3600").duration(100 * SECOND);
        assertThat(Frame.of(plan, (time, frame) -> frame.get().startsWith("'call'") ? Fate.LOST : Fate.DELIVERED))
                .extracting(frame -> frame.octet(0))
                .endsWith(155, 155, 155, 155, 4, 23, 24);
    }

    @Test
    void availabilitySpansFromAlwaysToNever() {
        RunPlan plan = Scenarios.named("safe-connection")
                .plan()
                .with("dead-spots", "0")
                .with("delay", "0");
        assertThat(Availability.measure(plan.with("loss", "0")).connected()).isGreaterThan(0.99);
        assertThat(Availability.measure(plan.with("loss", "1"))).isEqualTo(new Availability(0, 0));
        // Five delays in a row lead to HALT, and the next step leads out of it.
        assertThat(Availability.measure(plan.with("loss", "0").with("delay", "1")))
                .isEqualTo(new Availability(0, 1.0 / 6));
    }

    @Test
    void failureToWriteEndsTheRun() {
        assertThatThrownBy(() -> Scenarios.named("bus").plan().run((time, bytes, offset, length) -> {
                    throw new IOException("disk full");
                }))
                .isInstanceOf(IOException.class)
                .hasMessage("disk full");
    }
}
