package org.vespec.cli.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.traffic.SampleTraffic.MS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.traffic.SampleTraffic;

/** A fault of the recorder is never a fault of the train, and does not hide one. */
class RecorderQualityTest {
    private static final Path RULES = SampleTraffic.replyRules();
    private static final byte[] NO_REPLY = {};

    @TempDir
    Path folder;

    /** A fifth of all replies is lost, and port 0x108 loses 20 in a row, which the recorder does not explain. */
    private Path lossy() throws IOException {
        Random random = new Random(3);
        return SampleTraffic.healthy(40)
                .changing(
                        one -> random.nextDouble() < 0.2
                                || one.address() == 0x108 && one.time() > 30_000 * MS && one.time() < 32_600 * MS,
                        one -> one.withReply(NO_REPLY))
                .write(folder.resolve("a.log"));
    }

    @Test
    void everyOutputLeadsWithTheRecorder() throws IOException {
        Path log = lossy();
        String lead = "Poor capture quality: 12 of 12 ports lose replies alike";
        Path page = folder.resolve("a.html");
        Path junit = folder.resolve("a.xml");
        Path csv = folder.resolve("a.csv");

        assertThat(vespec("replay", RULES, log, "--report", page, "--junit", junit, "--csv", csv)
                        .out())
                .startsWith(lead);
        assertThat(vespec("replay", RULES, log, "--all").out()).startsWith("Poor capture quality");
        assertThat(vespec("replay", RULES, log, "--independent", "--summary").out())
                .startsWith("Poor capture quality in 1 of 1");
        assertThat(vespec("replay", RULES, log, "--format", "jsonl", "--summary")
                        .out())
                .startsWith("{\"type\":\"summary\",\"quality\":\"" + lead);
        assertThat(Files.readString(page)).contains("<body>\n<p class=\"quality\">" + lead);
        assertThat(Files.readString(junit)).contains("<properties><property name=\"quality\" value=\"" + lead);
        assertThat(Files.readAllLines(csv).get(1)).contains("poor capture quality");
    }

    @Test
    void aRealFaultStandsOutFromTheLosses() throws IOException {
        String out = vespec("replay", RULES, lossy(), "--summary").out();

        assertThat(out)
                .containsPattern(
                        "What stands out from the recorder's losses: Answered at port 0x108 from 29\\.\\d+ s\\.\n");
        assertThat(out.lines()
                        .filter(line -> line.startsWith("port "))
                        .map(line -> line.endsWith("may be the recorder's")))
                .hasSize(12)
                .startsWith(false)
                .containsOnlyOnce(false);
    }

    @Test
    void aTimedRuleOverSignalsIsNotSaidToStandOutForLostSamples() throws IOException {
        Path spec = Samples.write(folder.resolve("a.vespec"), """
                import mvb;
                Signals{ Word{ Port: 0x101; Offset: 0; Type: UNSIGNED16; } }
                require Fresh: updated(Word) every 200ms;
                """);

        assertThat(vespec("replay", spec, lossy(), "--summary").out())
                .contains("or rest on lost samples: Fresh at port 0x101")
                .doesNotContain("stands out");
    }

    @Test
    void aBusThatFailsAsAWholeIsNotTheRecordersFault() throws IOException {
        Path log = SampleTraffic.healthy(10)
                .changing(one -> one.time() > 4000 * MS && one.time() < 7000 * MS, one -> one.withReply(NO_REPLY))
                .write(folder.resolve("a.log"));

        assertThat(vespec("replay", RULES, log).out())
                .startsWith("12 ports began to fail together, at 4.0")
                .doesNotContain("recorder");
    }

    @Test
    void aBusThatStopsEarlyDidNotFailFromTheStart() throws IOException {
        Path log =
                SampleTraffic.healthy(1).without(one -> one.time() > 300 * MS).write(folder.resolve("a.log"));
        Files.writeString(log, "5.0 009110\n", StandardOpenOption.APPEND);

        assertThat(vespec("replay", RULES, log).out()).startsWith("12 ports began to fail together, at 0.297026 s");
    }

    @Test
    void aViolationBesideALossHasANoteInAReplay() {
        Path spec = Samples.write(folder.resolve("a.vespec"), "import mvb; each Known when IsPoll: Fcode != 5");
        String timed = "1.0 005001\n5.0 029110\n5.1 005001\n9.0 005001\n";
        String untimed = "005001\n029110\n005001\n" + "009110\n".repeat(100) + "005001\n";

        for (String log : List.of(timed, untimed)) {
            Call call = vespec("replay", spec, Samples.write(folder.resolve("a.log"), log), "--format", "jsonl");
            assertThat(call.records("violation"))
                    .extracting(record -> record.has("note"))
                    .containsExactly(false, true, false);
            assertThat(call.summary().get("counts").toString()).contains("lost\":1");
        }
    }

    @Test
    void violationsAtNoPlaceShareOneRow() {
        Path spec = Samples.specFile("each Small per Level: Level < 5\neach Calm: !High\neach Quiet: Level < 9");

        assertThat(vespec("replay", spec, Samples.write(folder.resolve("a.log"), "09\n"))
                        .out())
                .containsOnlyOnce("elsewhere")
                .containsPattern("elsewhere +2 .* Calm, Quiet");
    }

    @Test
    void anExplanationPairsASlaveFrameAsTheLibraryDoes() {
        Path spec = Samples.write(folder.resolve("a.vespec"), "import mvb; each Paired: IsSlave => IsReply");
        Path log = Samples.write(folder.resolve("a.log"), "0.000001 000101\n0.001001 200000\n0.002013 009110\n");

        assertThat(vespec("replay", spec, log, "--explain").out())
                .contains("IsReply = false", "answers no known poll")
                .doesNotContain("reply of port", "where:");
        Path patient = Samples.write(folder.resolve("b.vespec"), "import mvb; each Alone: !IsReply");
        assertThat(vespec("replay", patient, log, "--explain", "--set", "ReplyTimeout=2ms")
                        .out())
                .contains("IsReply = true", "reply of port 0x101");
    }
}
