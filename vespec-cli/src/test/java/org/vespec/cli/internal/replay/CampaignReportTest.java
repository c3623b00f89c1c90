package org.vespec.cli.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

class CampaignReportTest {
    private final Path spec = Samples.specFile("""
            each Falls: High => o Low
            each Rises: Low => o High
            each Rare: Level == 7 => o Low
            """);

    @TempDir
    Path folder;

    @BeforeEach
    void record() {
        Samples.write(folder.resolve("a.log"), "09\n00\n");
        Samples.write(folder.resolve("b.log"), "00\n01\n");
        Samples.write(folder.resolve("c.log"), "00\n09\n");
    }

    @Test
    void resultsAddUpAndShowWhatNoRunHasTested() {
        JsonNode rules = vespec("replay", spec, folder, "--independent", "--format", "jsonl")
                .summary()
                .get("properties");

        assertThat(rules)
                .extracting(rule ->
                        rule.get("result").asText() + " " + rule.get("violated_in") + " " + rule.get("passed_in"))
                .containsExactly("passed 0 1", "violated 1 1", "untested 0 0");
        assertThat(vespec("replay", spec, folder, "--independent").out())
                .contains("violated in 1, passed in 1 of 3 recordings", "No recording has tested 1 of 3 rules: Rare.");
    }

    @Test
    void strictAsksOnlyThatSomeRecordingTestsEachRule() {
        Path two = Samples.specFile("each Falls: High => o Low\neach Rises: Low => o High");
        Path a = folder.resolve("a.log");

        assertThat(vespec("replay", two, a, "--independent", "--strict").status())
                .isEqualTo(1);
        assertThat(vespec("replay", two, a, folder.resolve("c.log"), "--independent", "--strict")
                        .status())
                .isZero();
    }

    @Test
    void reportsNameEachRecordingWithItsHashAndMayLieAmongThem() throws Exception {
        Path page = folder.resolve("all.html");
        Path junit = folder.resolve("all.xml");
        Path csv = folder.resolve("all.csv");
        for (int round = 0; round < 2; round++) {
            Call call = vespec(
                    "replay",
                    spec,
                    folder,
                    "--independent",
                    "--summary",
                    "--report",
                    page,
                    "--junit",
                    junit,
                    "--csv",
                    csv);
            assertThat(call.status()).as(call.err()).isEqualTo(1);
        }

        for (Path report : List.of(page, junit)) {
            assertThat(Files.readString(report))
                    .contains(sha256(spec), sha256(folder.resolve("a.log")), sha256(folder.resolve("c.log")))
                    .contains("packet 1 of " + folder.resolve("b.log"), "tested in none of 3 recordings");
        }
        assertThat(Files.readAllLines(csv))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("\"Rises\",2,")
                .endsWith("b.log\"");
    }

    @Test
    void aRecordingThatCannotBeReadKeepsTheReportFromBeingGreen() throws IOException {
        Path page = folder.resolve("all.html");
        Path calm = Samples.specFile("each Sane: Level < 100");

        assertThat(vespec("replay", calm, folder, folder.resolve("gone.log"), "--independent", "--report", page)
                        .status())
                .isEqualTo(2);
        assertThat(Files.readString(page))
                .contains(
                        "<header class=\"doubt\"><h1>No violation, but the check is incomplete",
                        "gone.log: no such file");
    }

    @Test
    void aSingleRunNamesItsImportsAndConstantsAndAdmitsThatAPipeHasNoHash() throws Exception {
        Path limits = Samples.write(folder.resolve("limits.vespec"), "Constants{ Most = 5; }");
        Path main = Samples.write(
                folder.resolve("a.vespec"), "import \"limits.vespec\";\n" + Samples.spec("each Calm: Level <= Most"));
        Path page = folder.resolve("a.html");

        Call.with(
                "01\n".getBytes(UTF_8),
                Call.ENVIRONMENT,
                "replay",
                main,
                folder.resolve("a.log"),
                "-",
                "--set",
                "Most=9",
                "--report",
                page);

        assertThat(Files.readString(page))
                .containsSubsequence(
                        sha256(main),
                        limits.toString(),
                        sha256(limits),
                        sha256(folder.resolve("a.log")),
                        "standard input",
                        "no hash",
                        "--set Most=9");
    }

    private static String sha256(Path file) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }
}
