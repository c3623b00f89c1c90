package org.vespec.cli.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.traffic.SampleTraffic;

/** A rule passes only if it was really put to the test. */
class ResultsTest {
    private static final String FALLS = "each Falls: High => <>[0s, 1s] Low";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Samples.write(folder.resolve(name), text);
    }

    private static JsonNode rule(Call call, int index) {
        return call.summary().get("properties").get(index);
    }

    private Path speedOn(String port) {
        return file("speed.vespec", """
                import mvb;
                Signals{ Speed{ Port: %s; Offset: 0; Type: UNSIGNED16; } }
                each Slow: Speed < 100
                """.formatted(port));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1 09;0.2 00 | passed   | 0 | 0 |
            0.1 09;2.0 01 | violated | 1 | 1 |
            0.1 09;0.2 01 | untested | 0 | 1 | pending
            0.1 01;0.2 00 | untested | 0 | 1 | premise never held
            ;             | untested | 0 | 1 | no packet
            """)
    void everyOutputAgreesOnTheResult(String lines, String result, int status, int strictStatus, String why)
            throws IOException {
        Path spec = Samples.specFile(FALLS);
        Path log = file("a.log", lines.replace(';', '\n'));
        Path page = folder.resolve("a.html");
        Path junit = folder.resolve("a.xml");

        Call text = vespec("replay", spec, log, "--report", page, "--junit", junit);
        assertThat(text.status()).isEqualTo(status);
        assertThat(text.out()).containsPattern("Falls +" + result);
        assertThat(Files.readString(page)).contains("\">" + result + "</span>");
        assertThat(Files.readString(page).contains("<header class=\"good\"")).isEqualTo(result.equals("passed"));
        assertThat(Files.readString(junit).contains("<skipped")).isEqualTo(why != null);

        Call json = vespec("replay", spec, log, "--format", "jsonl", "--strict", "--junit", junit);
        assertThat(json.status()).isEqualTo(strictStatus);
        assertThat(Files.readString(junit).contains("<failure")).isEqualTo(strictStatus == 1);
        assertThat(rule(json, 0).get("result").asText()).isEqualTo(result);
        assertThat(rule(json, 0).has("why")).isEqualTo(why != null);
        if (why != null) {
            assertThat(List.of(
                            rule(json, 0).get("why").asText(),
                            text.out(),
                            Files.readString(page),
                            Files.readString(junit)))
                    .allMatch(output -> output.contains(why));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x37f | Speed never came (port 0x37f)
            101   | Speed never came (port 0x065, which is 101 in decimal; the bus has 0x101, so is 0x missing?)
            0x257 | Speed never came (port 0x257; the bus has 257 in decimal, so is 0x too much?)
            """)
    void aSignalThatNeverCameIsNamedWithItsPort(String port, String why) throws IOException {
        Path log = SampleTraffic.healthy(1).write(folder.resolve("a.log"));

        assertThat(rule(vespec("replay", speedOn(port), log, "--format", "jsonl"), 0)
                        .get("why")
                        .asText())
                .isEqualTo(why);
    }

    @Test
    void aSignalThatStoppedIsNamedBesideThePass() throws IOException {
        SampleTraffic healthy = SampleTraffic.healthy(6);
        Path stopped = healthy.without(one -> one.address() == 0x105 && one.time() > 2000 * SampleTraffic.MS)
                .write(folder.resolve("a.log"));

        assertThat(vespec("replay", speedOn("0x105"), stopped).out())
                .containsPattern("Slow +passed .* Speed stopped at 1.925026 s")
                .contains("Signals that stopped: Speed (port 0x105, last at 1.925026 s).");
        assertThat(vespec("replay", speedOn("0x105"), healthy.losing(0.2, 1).write(stopped))
                        .out())
                .doesNotContain("stopped");
    }

    @Test
    void aRuleThatNeedsWhatTheSourceCannotShowIsUntestedUnlessAnotherInputShowsIt() throws IOException {
        Path spec = file("a.vespec", """
                import mvb;
                each Prompt: IsReply => (*)[0us, 30us] IsPoll
                each Answered: IsPoll => o IsReply
                """);
        Path csv = file("a.csv", "0.5,000134,0000ff\n");

        Call call = vespec("replay", spec, csv, "--format", "jsonl");
        assertThat(rule(call, 0).get("why").asText()).isEqualTo("the input cannot show reply delays");
        assertThat(rule(call, 1).get("result").asText()).isEqualTo("passed");
        Call both = vespec("replay", spec, csv, file("b.log", "0.6 000001\n0.600026 200000\n"), "--format", "jsonl");
        assertThat(rule(both, 0).get("result").asText()).isEqualTo("passed");
    }

    @Test
    void aRunOfViolationsFromOneCauseIsOneEpisode() {
        StringBuilder log = new StringBuilder();
        for (int i = 1; i <= 300; i++) {
            log.append(TimeText.seconds(i * 10 * SampleTraffic.MS)).append(i <= 40 || i > 200 ? " 09\n" : " 01\n");
        }
        Path spec = Samples.specFile("each Calm: !High");

        assertThat(vespec("replay", spec, file("a.log", log.toString())).out())
                .containsSubsequence(
                        "Calm: violation at packet 1,",
                        "    episode: 40 violations in a row, until packet 40, time 0.400000 s\nCalm: violation at packet 201,",
                        "    episode: 100 violations in a row, until packet 300")
                .doesNotContain("more violations", "at packet 2,");
        assertThat(Call.with(log.toString().getBytes(UTF_8), Call.ENVIRONMENT, "replay", spec, "-")
                        .out())
                .contains(
                        "Calm: from packet 1, 40 violations in a row",
                        "Calm: from packet 201, 100 violations in a row");
    }
}
