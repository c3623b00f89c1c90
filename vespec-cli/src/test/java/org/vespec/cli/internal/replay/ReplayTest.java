package org.vespec.cli.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.Samples.specFile;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

class ReplayTest {
    private static final String UNTIMED = """
            each Calm: !High
            @violation{ print("too high: " + Level); }
            Starts: <>Low
            """;
    private static final String TIMED = "each Back per Level when High: o[0s, 1s] true";

    @TempDir
    Path folder;

    private Path log(String name, String text) {
        return Samples.write(folder.resolve(name), text);
    }

    @Test
    void jsonLinesHaveTheirPromisedForm() {
        Call call = vespec("replay", specFile(UNTIMED), log("a.log", "0.5 09\n1.204 00\n"), "--format", "jsonl");
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).startsWith("""
                {"type":"violation","property":"Calm","packet":1,"time":"0.500000000","origin":1,"severity":"error"}
                {"type":"message","property":"Calm","packet":1,"text":"too high: 9"}
                {"type":"validation","property":"Starts","packet":2,"time":"1.204000000","severity":"error"}
                {"type":"summary","packets":2,"properties":[{"name":"Calm","violations":1,"validations":0,"pending":0,\
                """).hasLineCount(4);
    }

    @Test
    void aMissedDeadlineHasItsOriginAndKey() {
        Path log = log("a.log", "1.0 09\n2.5 00\n3.0 09\n");
        Call json = vespec("replay", specFile(TIMED), log, "--format", "jsonl", "--explain");
        JsonNode violation = json.records("violation").get(0);
        assertThat(violation.get("key").textValue()).isEqualTo("9");
        assertThat(violation.get("origin").asInt()).isEqualTo(1);
        assertThat(violation.get("origin_time").textValue()).isEqualTo("1.000000000");
        assertThat(violation.get("failed").textValue()).contains("1s");
        assertThat(json.summary().at("/properties/0/pending").asInt()).isEqualTo(1);
        assertThat(vespec("replay", specFile(TIMED), log).out())
                .contains("Back: violation at packet 2, time 2.500000 s, for Level = 9")
                .contains("origin: packet 1, time 1.000000 s", "failed: ", "reason: ");
    }

    @Test
    void inputWithoutTimesGivesNoTime() {
        Call call = Call.with(
                "09\n".getBytes(UTF_8), Call.ENVIRONMENT, "replay", specFile(UNTIMED), "-", "--format", "jsonl");
        assertThat(call.records("violation")).singleElement().matches(record -> !record.has("time"));
    }

    @Test
    void textShowsTheFirstViolationsWithTheirMessagesAndCountsTheRest() {
        Path log = log("a.log", "09\n01\n01\n01\n01\n01\n".repeat(1205));
        String some = vespec("replay", specFile(UNTIMED), log).out();
        assertThat(some.lines().filter(line -> line.startsWith("Calm: violation")))
                .hasSize(5);
        assertThat(some.lines().filter("too high: 9"::equals)).hasSize(5);
        assertThat(some).contains("values: High = true", "Calm: 1,200 more violations");
        assertThat(some).containsPattern("Calm +violated +\\S+ +1,205 +0\n");
        String all = vespec("replay", specFile(UNTIMED), log, "--all").out();
        assertThat(all.lines().filter("too high: 9"::equals)).hasSize(1205);
        assertThat(all).doesNotContain("more violations");
    }

    @Test
    void theSummaryAloneStillRunsHandlers() {
        Path spec = specFile("Calm: []!High\n@violation{ print(\"x\"); _RESET(); }");
        Call call = vespec("replay", spec, log("a.log", "09\n09\n09\n"), "--summary", "--format", "jsonl");
        assertThat(call.records()).hasSize(1);
        assertThat(call.summary().at("/properties/0/violations").asInt()).isEqualTo(3);
    }

    @Test
    void theSummarySaysWhatLimitsItsWorth() {
        Path spec = specFile("Once: []!Low\neach Idle: High => o Low");
        Call call = vespec("replay", spec, log("a.log", "time,data\n2.0 01\n1.0 00\nnonsense\n3.0 00\n"), "--summary");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("a.log:4: error: ");
        assertThat(call.out())
                .containsPattern("Once +violated +\\S+ +1 +0 +ended at packet 2")
                .containsPattern("Idle +untested .* its premise never held")
                .contains("3 packets over 1 s", "Unreadable lines or records: 1.", "ran backwards and was held: 1.")
                .containsIgnoringCase("heading");
    }

    @Test
    void aCleanRunHasStatusZero() {
        Call call = vespec("replay", specFile(UNTIMED), log("a.log", "01\n"));
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("1 packet: no violation");
    }

    @Test
    void anEmptyRecordingIsNotTakenForAPass() {
        assertThat(vespec("replay", specFile(TIMED), log("a.log", "")).out()).contains("nothing was checked");
    }

    @Test
    void aLaterFileIsNamed() {
        Call call = vespec("replay", specFile(UNTIMED), log("a.log", "01\n01\n"), log("b.log", "09\n"));
        assertThat(call.out()).contains("at packet 3 (packet 1 of " + folder.resolve("b.log") + ")");
    }

    @Test
    void timeBoundsNeedTimes() {
        Call call = vespec("replay", specFile(TIMED), log("a.log", "09\n"));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("a.log has no times", "rule Back");
    }

    @Test
    void onlyTimeBoundsNeedFilesInOrder() {
        Path early = log("early.log", "1.0 00\n2.0 00\n");
        Path late = log("late.log", "2.0 00\n4.0 00\n");
        assertThat(vespec("replay", specFile(TIMED), early, late).status()).isZero();
        assertThat(vespec("replay", specFile(UNTIMED), late, early).status()).isZero();
        Call call = vespec("replay", specFile(TIMED), late, early, "--format", "jsonl");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("early.log starts at 1.000000 s", "late.log ended at 4.000000 s");
        assertThat(call.summary().get("packets").asInt()).isEqualTo(2);
        assertThat(call.summary().get("error").asText()).contains("early.log");
    }

    @Test
    void anExceptionIsReportedOnceAndCounted() {
        Path spec = specFile("each Calm: !High\n@violation{ print(data[5]); }");
        Call call = vespec("replay", spec, log("a.log", "00\n09\n09\n"), "--format", "jsonl");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).containsOnlyOnce(spec + ":" + (Samples.FIRST_RULE_LINE + 1) + ": error: ");
        assertThat(call.err()).contains("at packet 2");
        assertThat(call.summary().get("exceptions").asInt()).isEqualTo(2);
    }

    @Test
    void controlCharactersFromAPacketStayText() {
        Path spec = specFile("each Calm: !High\n@violation{ print(\"Tür \" + (char) data[1]); }");
        Path log = log("a.log", "091b\n091b\n0922\n");
        assertThat(vespec("replay", spec, log).out()).contains("Tür \\x1b\n").doesNotContain("\u001b");
        assertThat(vespec("replay", spec, log, "--format", "jsonl").records("message"))
                .extracting(record -> record.get("text").asText())
                .containsExactly("Tür \u001b", "Tür \u001b", "Tür \"");
    }

    @Test
    void missingFilesAreNamed() {
        Path missing = folder.resolve("missing");
        for (Call call : new Call[] {
            vespec("replay", missing, log("a.log", "00\n")),
            vespec("replay", folder, log("a.log", "00\n")),
            vespec("replay", specFile(UNTIMED), missing)
        }) {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains(folder.toString()).doesNotContain("Exception");
        }
    }
}
