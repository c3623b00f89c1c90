package org.vespec.cli.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.cli.internal.simulate.RuleSet.Packet;
import org.vespec.cli.internal.simulate.RuleSet.Violation;

/** A recording starts anywhere, and a recorder misses frames. */
class ImperfectRecordingsTest {
    private static final int PLACES = 200;

    /** A healthy run, with enough loss in its channel that the places also fall into repeats. */
    private static List<Packet> healthyRun(RuleSet rules, String duration) throws IOException {
        var plan = rules.plan().seed(7).duration(TimeText.parseDuration(duration));
        return RuleSet.record(rules == RuleSet.LINK || rules == RuleSet.MASTERSHIP ? plan : plan.with("loss", "0.1"));
    }

    /** The first packets from the second tenth of the run on, leaving out polls that nothing answers. */
    private static int[] places(List<Packet> run, RuleSet rules) {
        int[] places = IntStream.range(run.size() / 10, run.size() - 1)
                .filter(i -> switch (rules) {
                    case LINK -> run.get(i).bytes()[0] != 0 || run.get(i + 1).bytes()[0] != 0;
                    case MESSAGES ->
                        run.get(i).bytes().length == 33 || run.get(i + 1).bytes().length == 33;
                    default -> true;
                })
                .limit(PLACES)
                .toArray();
        assertThat(places).hasSize(PLACES);
        return places;
    }

    @ParameterizedTest
    @CsvSource({
        "LINK, 1s",
        "MASTERSHIP, 500ms",
        "MESSAGES, 12s",
        "HANDOVER, 20min",
        "SAFE_CONNECTION, 4min",
        "SAFE_DATA, 5s"
    })
    void recordingMayStartInTheMiddleOfAnExchange(RuleSet rules, String duration) throws IOException {
        List<Packet> run = healthyRun(rules, duration);
        for (int start : places(run, rules)) {
            assertThat(rules.check(run.subList(start, run.size())))
                    .as("from packet " + start)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MASTERSHIP, 500ms, 3",
        "MESSAGES, 25s, 40",
        "HANDOVER, 20min, 3",
        "SAFE_CONNECTION, 4min, 20",
        "SAFE_DATA, 8s, 60"
    })
    void markedLossIsNeverAViolation(RuleSet rules, String duration, int length) throws IOException {
        List<Packet> run = healthyRun(rules, duration);
        for (int first : places(run, rules)) {
            List<Packet> seen = new ArrayList<>(run);
            seen.subList(first, Math.min(first + 1 + first % length, run.size() - 1))
                    .clear();
            Packet next = seen.get(first);
            if (rules.plan().scenario().mvb()) {
                byte[] marked = next.bytes().clone();
                marked[0] |= 0x02;
                seen.set(first, new Packet(next.time(), marked));
            } else {
                seen.add(first, new Packet(next.time(), new byte[next.bytes().length]));
            }
            assertThat(rules.check(seen)).as("from packet " + first).isEmpty();
        }
    }

    /** The last column is the longest deadline that one missed frame can break, with a margin. */
    @ParameterizedTest
    @CsvSource({
        "LINK, 1s, 2ms",
        "MASTERSHIP, 500ms, 3ms",
        "MESSAGES, 12s, 11s",
        "HANDOVER, 20min, 150s",
        "SAFE_CONNECTION, 4min, 8s"
    })
    void rulesRecoverFromAMissedFrame(RuleSet rules, String duration, String recovery) throws IOException {
        List<Packet> run = healthyRun(rules, duration);
        for (int missed : places(run, rules)) {
            List<Packet> seen = new ArrayList<>(run);
            long time = seen.remove(missed).time();
            assertThat(rules.check(seen))
                    .as("without packet " + missed + " at " + time)
                    .hasSizeLessThanOrEqualTo(8)
                    .allMatch(violation -> violation.time() <= time + TimeText.parseDuration(recovery));
        }
    }

    @ParameterizedTest
    @MethodSource("org.vespec.cli.internal.simulate.FaultsTest#cases")
    void faultIsStillCaughtAfterMissedFrames(FaultsTest.Case known) throws IOException {
        var plan = known.rules().plan();
        long faultTime = plan.duration() / 3;
        List<Packet> seen = new ArrayList<>();
        int number = 0;
        for (Packet packet : RuleSet.record(plan.fault(known.fault()).faultAt(faultTime))) {
            if (packet.time() > faultTime / 2 || number++ % 7 != 0) {
                seen.add(packet);
            }
        }
        assertThat(known.rules().check(seen))
                .filteredOn(violation -> violation.time() >= faultTime)
                .extracting(Violation::rule)
                .containsAll(known.meant());
    }
}
