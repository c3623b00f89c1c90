package org.vespec.simulator.internal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.simulator.internal.core.Nanos.MS;
import static org.vespec.simulator.internal.core.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.vespec.simulator.internal.core.RunPlan;

class BusTest {
    private static RunPlan plan(long duration) {
        return Scenarios.named("bus").plan().duration(duration);
    }

    /** The replies of each port, by its master frame. */
    private static Map<Integer, List<Frame>> ports(List<Frame> run) {
        Map<Integer, List<Frame>> ports = new TreeMap<>();
        for (int i = 0; i + 1 < run.size(); i++) {
            if (run.get(i).octet(0) == 0 && run.get(i).octet(1) < 0x50) {
                ports.computeIfAbsent(run.get(i).word(1), poll -> new ArrayList<>())
                        .add(run.get(i + 1));
            }
        }
        return ports;
    }

    @Test
    void hasThePortsAndIdlePollsOfARealTrain() throws IOException {
        List<Frame> run = Frame.of(plan(3 * SECOND));
        Map<Integer, List<Frame>> ports = ports(run);
        assertThat(ports.values().stream()
                        .collect(groupingBy(
                                replies ->
                                        (replies.get(1).time() - replies.get(0).time() + MS / 2) / MS,
                                counting())))
                .isEqualTo(Map.of(128L, 22L, 256L, 31L, 512L, 10L, 1024L, 10L));
        assertThat(ports.keySet().stream().collect(groupingBy(poll -> poll >> 12, counting())))
                .isEqualTo(Map.of(0, 14L, 1, 5L, 2, 6L, 3, 15L, 4, 33L));
        double replies = run.stream().filter(frame -> frame.octet(0) != 0).count();
        assertThat(replies / (run.size() - replies)).isBetween(0.02, 0.05);
    }

    @Test
    void lifeCountersCountAndTheTrainMovesWithItsDoorsClosed() throws IOException {
        Map<Integer, List<Frame>> ports = ports(Frame.of(plan(8 * SECOND)));
        for (List<Frame> replies : ports.values()) {
            int last = replies.get(0).length() - 2;
            for (int i = 1; i < replies.size(); i++) {
                assertThat(replies.get(i).word(last))
                        .isEqualTo(replies.get(i - 1).word(last) + 1 & 0xFFFF);
            }
        }
        List<Frame> moving =
                ports.get(0x2101).stream().filter(reply -> reply.word(1) > 0).toList();
        assertThat(moving.get(moving.size() - 1).word(1)).isBetween(1500, 2500);
        assertThat(ports.get(0x2210).get(0).octet(1)).isZero();
        assertThat(ports.get(0x2210))
                .filteredOn(reply -> reply.time() > moving.get(0).time() - 500 * MS)
                .allMatch(reply -> reply.octet(1) == 0x10);
    }

    @Test
    void lineRateFillsTheLineWithAsManyPortsAsAsked() throws IOException {
        List<Frame> run = Frame.of(plan(SECOND).with("line-rate", "1").with("ports", "3840"));
        assertThat(run.size()).isEqualTo(38_462);
        assertThat(ports(run).size()).isEqualTo(3840);
    }
}
