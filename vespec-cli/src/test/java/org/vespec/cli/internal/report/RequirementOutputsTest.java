package org.vespec.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.traffic.SampleTraffic;

/** What every output says of requirements: id, severity, checks, margin, and the violation in the sentence's words. */
class RequirementOutputsTest {
    private static final String RULES = """
            // The level falls in time.
            require Falls { Id: "TCMS-<7>"; }: when Level > 8 then Low within 300ms;
            each Calm { Id: "T-2"; Severity: Warning; }: Level != 5
            """;
    private static final String IN_TIME = "0.0 01\n1.0 09\n1.287 00\n2.0 09\n2.1 00\n3.0 05\n";

    @TempDir
    Path folder;

    private Call replay(String log, Object... options) {
        Path file = Samples.write(folder.resolve("a.log"), log);
        return vespec(Stream.concat(Stream.of("replay", Samples.specFile(RULES), file), Stream.of(options))
                .toArray());
    }

    @Test
    void aWarningIsInEveryOutputAndLeavesTheStatusAlone() throws IOException {
        Path page = folder.resolve("a.html");
        Path junit = folder.resolve("a.xml");
        Path csv = folder.resolve("a.csv");

        Call text = replay(IN_TIME, "--strict", "--report", page, "--junit", junit, "--csv", csv);

        assertThat(text.status()).isZero();
        assertThat(text.out())
                .contains("Calm [T-2, warning]: violation at packet 6", "and only warnings")
                .containsPattern("TCMS-<7> +Falls +error +passed +2 +0 +0 +slowest 287 ms of 300 ms");
        assertThat(Files.readString(page))
                .contains("<header class=\"doubt\"><h1>1 warning")
                .containsSubsequence(
                        "T-2",
                        "warning",
                        "violated",
                        "TCMS-&lt;7&gt;",
                        "The level falls in time.",
                        "error",
                        "passed",
                        ">2<",
                        "slowest 287 ms of 300 ms");
        assertThat(Files.readString(junit))
                .contains(
                        "<failure type=\"warning\" message=\"T-2: 1 violation",
                        "name=\"margin\" value=\"slowest 287 ms of 300 ms\"");
        assertThat(Files.readAllLines(csv).get(1)).contains(",\"T-2\",\"warning\",");
    }

    @Test
    void theMarginOfAViolatedRuleSaysWhatItCovers() {
        assertThat(replay(IN_TIME + "4.0 09\n5.0 00\n").out().replaceAll("\\s+", " "))
                .contains("slowest 287 ms of 300 ms where it held");
    }

    @Test
    void aDeadlineThatPassesAtAnotherKeyShowsNoValuesOfThatKey() {
        Path spec = Samples.write(folder.resolve("axles.vespec"), """
                import mvb;
                Signals{ Axle{ Port: 1; Offset: 0; Type: UNSIGNED8; } Heat{ Port: 1; Offset: 8; Type: UNSIGNED8; } }
                require Cool per Axle: never Heat > 80 tolerate 1s;
                """);
        Path table = Samples.write(folder.resolve("a.csv"), "time,Axle,Heat\n0,1,90\n2,2,22\n");

        assertThat(vespec("replay", spec, table).out()).contains("Heat = 90").doesNotContain("Heat = 22");
    }

    @Test
    void jsonLinesCarryTheSame() {
        Call call = replay(IN_TIME, "--format", "jsonl");

        assertThat(call.records("violation").get(0).toString()).endsWith("\"id\":\"T-2\",\"severity\":\"warning\"}");
        assertThat(call.summary().at("/properties/0").toString())
                .contains(
                        "\"result\":\"passed\",\"id\":\"TCMS-<7>\",\"severity\":\"error\",\"checks\":2,\"slowest\":\"0.287000000\"");
        assertThat(call.summary().at("/properties/1").has("checks")).isFalse();
    }

    @Test
    void aCampaignAddsChecksUpAndKeepsTheClosestMargin() {
        Path other = Samples.write(folder.resolve("b.log"), "0.0 01\n1.0 09\n1.299 00\n");

        assertThat(replay(IN_TIME, other, "--independent", "--summary").out())
                .containsPattern(
                        "Falls +error +passed +3 +0 +0 +passed in 2 of 2 recordings; slowest 299 ms of 300 ms");
    }

    @Test
    void aViolationIsToldInTheSentencesWordsWithTheValuesAtBothEnds() {
        assertThat(replay("0.0 01\n7.0 09\n7.2 03\n8.0 03\n").out())
                .contains("Low did not come within 300 ms of Level > 8 (7.0 s to 7.3 s)")
                .containsPattern("values at the origin: .*Level = 9");
        assertThat(replay("2024-05-01T12:00:00Z 01\n2024-05-01T12:00:07Z 09\n2024-05-01T12:00:08Z 03\n")
                        .out())
                .contains("(2024-05-01T12:00:07.000000Z to 2024-05-01T12:00:07.300000Z)");
    }

    @Test
    void thePlotOfALongWaitCoversTheTriggerAndMarksTheWindow() throws IOException {
        Path spec = Samples.write(folder.resolve("a.vespec"), """
                import mvb;
                Signals{ Life{ Port: 0x100; Offset: 8; Type: UNSIGNED8; } }
                require Never: when Life == 200 then Life == 7 after 9s within 9001ms;
                """);
        Path page = folder.resolve("a.html");
        vespec("replay", spec, SampleTraffic.healthy(16).write(folder.resolve("a.log")), "--report", page);

        Matcher chart = Pattern.compile("\\{\"kind\":\"signal\"[^<]*\"windowEnd\":\\d+}")
                .matcher(Files.readString(page));
        assertThat(chart.find()).isTrue();
        JsonNode plot = Call.parse(chart.group());
        assertThat(Stream.of("origin", "windowStart", "windowEnd")
                        .map(name -> plot.get(name).asLong() / SampleTraffic.MS))
                .containsExactly(6400L, 15_400L, 15_401L);
        assertThat(plot.at("/positions/0").asLong())
                .isLessThan(plot.get("origin").asLong());
        assertThat(plot.get("from").asLong()).isLessThan(plot.get("origin").asLong());
    }
}
