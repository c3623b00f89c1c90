package org.vespec.cli.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.Samples.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

class IndependentReplayTest {
    private final Path spec = Samples.specFile("each Back per Level when High: o[0s, 1s] true");

    @TempDir
    Path folder;

    @Test
    void eachRecordingStartsAfreshAndAnUnreadableOneStopsNoOther() throws IOException {
        write(folder.resolve("a.log"), "5.0 09\n");
        Files.write(folder.resolve("b.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 1});
        write(folder.resolve("sub/c.log"), "1.0 09\n3.0 00\n");
        write(folder.resolve("README.md"), "Depot runs\n");
        Files.createSymbolicLink(folder.resolve("sub/loop"), folder);
        Path missing = folder.resolve("missing.log");

        Call call = vespec("replay", spec, folder, missing, "--independent", "--format", "jsonl");
        assertThat(call.status()).isEqualTo(2);
        JsonNode summary = call.summary();
        assertThat(summary.get("recordings"))
                .extracting(row -> folder.relativize(Path.of(row.get("file").asText())) + " " + row.get("status"))
                .containsExactly("a.log 0", "b.gz 2", "sub/c.log 1", "missing.log 2");
        assertThat(summary.get("packets").asInt()).isEqualTo(3);
        assertThat(summary.at("/properties/0/pending").asInt()).isEqualTo(1);
        assertThat(summary.get("skipped")).hasSize(2);
        assertThat(call.records("summary")).hasSize(1);
        assertThat(call.records("violation"))
                .extracting(record -> record.get("file").asText() + " " + record.get("packet"))
                .containsExactly(folder.resolve("sub/c.log") + " 2");

        assertThat(vespec("replay", spec, folder, "--independent").out())
                .contains("== " + folder.resolve("sub/c.log") + "\nBack: violation at packet 2")
                .containsPattern("a.log +nothing tested +1 +0\n")
                .containsPattern("b.gz +error ")
                .containsPattern("c.log +violated +2 +1 +Back\n")
                .contains("3 recordings, 3 packets: 1 with violations, 1 with errors.", "README.md");
    }

    @Test
    void givesTheVerdictsOfSeparateRunsInOrder() {
        Path calm = Samples.specFile("each Calm: !High");
        List<Path> logs = List.of(
                write(folder.resolve("a.log"), "09\n00\n".repeat(9000)),
                write(folder.resolve("b.log"), "09\n"),
                write(folder.resolve("c.log"), "00\n09\n".repeat(2000)));
        Call joint = vespec("replay", calm, folder, "--independent", "--format", "jsonl");
        assertThat(joint.status()).isEqualTo(1);
        assertThat(joint.records("violation").stream()
                        .map(record -> record.get("packet"))
                        .toList())
                .isEqualTo(logs.stream()
                        .flatMap(log -> vespec("replay", calm, log, "--format", "jsonl").records("violation").stream())
                        .map(record -> record.get("packet"))
                        .toList());
    }

    @Test
    void aFolderWithoutRecordingsIsAnError() {
        Call call = vespec("replay", spec, folder, "--independent");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("there is no recording in " + folder);
    }
}
