package org.vespec.fleet.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Cli;
import org.vespec.cli.internal.console.Console;

/** The whole command, on an embedded cluster. */
class FleetCommandTest {
    private static final Path LINK_RULES = Path.of("../specs/mvb-link.vespec");

    private record Answer(int status, String out, String err) {}

    @TempDir
    Path folder;

    private SampleArchive archive;

    @BeforeEach
    void makeArchive() {
        archive = new SampleArchive(folder);
    }

    private static Answer vespec(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Cli.run(
                new Console(InputStream.nullInputStream(), out, err, Map.of("VESPEC_CACHE", "target/cache"), false),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Answer(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void eachRunHasTheResultsOfReplay() throws IOException {
        for (String fault : List.of("dead-device", "late-reply", "silence")) {
            Path whole = folder.resolve(fault + ".pcapng");
            Path train = archive.root().resolve(fault);
            vespec("simulate", "bus", "--fault", fault, "--duration", "4s", "-o", whole);
            vespec("convert", whole, "--to", "1.9s", "-o", train.resolve("a 10:00.pcapng"));
            vespec("convert", whole, "--from", "1.900001s", "-o", train.resolve("b.log.gz"));
            // This one overlaps those before it.
            Files.copy(whole, train.resolve("c.pcapng"));
        }

        Answer fleet = vespec(
                "fleet", LINK_RULES, archive.root(), "-o", archive.results(), "--format", "jsonl", "--details", 1000);

        assertThat(fleet.status()).as(fleet.err()).isEqualTo(1);
        long packets = 0;
        long violations = 0;
        Map<String, String> results = SampleArchive.runFiles(archive.results());
        assertThat(results).hasSize(12);
        for (String name : results.keySet().stream()
                .filter(file -> file.endsWith(".jsonl"))
                .toList()) {
            JsonNode summary = SampleArchive.last(results.get(name));
            List<Object> call = new ArrayList<>(List.of("replay", LINK_RULES, "--format", "jsonl"));
            summary.get("files")
                    .forEach(file -> call.add(archive.root()
                            .resolve(summary.get("train").asText())
                            .resolve(file.asText())));
            String replay = vespec(call.toArray()).out();

            assertThat(verdicts(results.get(name))).as(name).isNotEmpty().isEqualTo(verdicts(replay));
            assertThat(summary.get("packets"))
                    .isEqualTo(SampleArchive.last(replay).get("packets"));
            assertThat(totals(summary)).as(name).isEqualTo(totals(SampleArchive.last(replay)));
            packets += summary.get("packets").asLong();
            violations += verdicts(replay).size();
        }
        JsonNode all = SampleArchive.last(fleet.out());
        assertThat(all.get("packets").asLong()).isEqualTo(packets);
        assertThat(all.get("trains").findValuesAsText("name")).containsExactly("dead-device", "late-reply", "silence");
        for (String list : List.of("trains", "properties")) {
            assertThat(all.get(list).findValues("violations").stream()
                            .mapToLong(JsonNode::asLong)
                            .sum())
                    .isEqualTo(violations);
        }
        assertThat(Files.readString(archive.results().resolve("summary.jsonl"))).isEqualTo(fleet.out());
    }

    private static List<String> verdicts(String jsonLines) {
        return SampleArchive.records(jsonLines).stream()
                .filter(line -> line.get("type").asText().equals("violation"))
                .map(line -> fields(line, "property", "packet", "time", "origin", "key"))
                .toList();
    }

    private static List<String> totals(JsonNode summary) {
        List<String> totals = new ArrayList<>();
        summary.get("properties")
                .forEach(rule ->
                        totals.add(fields(rule, "name", "violations", "validations", "pending", "result", "why")));
        return totals;
    }

    private static String fields(JsonNode node, String... names) {
        return Arrays.stream(names).map(node::path).toList().toString();
    }

    @Test
    void namesACorruptFileAndKeepsNamesAsText() throws IOException {
        archive.log("=<b>'s/1.log", "1.0 01, 1.5 02, 2.0 09");
        archive.log("other/1.log", "1.0 01, 1.5 02");
        Files.write(archive.root().resolve("other/2.pcapng"), new byte[] {0x0a, 0x0d, 0x0d, 0x0a, 1, 2});
        archive.log("notes.txt", "not of a train");

        Answer fleet = vespec("fleet", archive.spec(), archive.root(), "-o", archive.results());

        assertThat(fleet.status()).isEqualTo(2);
        assertThat(fleet.err()).contains("error: other/2.pcapng", "notes.txt");
        assertThat(fleet.out()).containsPattern("Known +violated +1 +on =<b>'s").containsPattern("Rare +untested");
        assertThat(Files.readString(archive.results().resolve("fleet.html")))
                .contains("=&lt;b&gt;'\\''s/1.log' --http 8080", "other/2.pcapng")
                .doesNotContain("<b>");
        assertThat(Files.readString(archive.results().resolve("trains.csv"))).contains("\n\"'=<b>'s\",1,1,Known,");

        Files.delete(archive.root().resolve("other/2.pcapng"));
        Files.delete(archive.root().resolve("=<b>'s/1.log"));
        Answer again = vespec(
                "fleet",
                Path.of("").toAbsolutePath().relativize(archive.spec()),
                archive.root(),
                "-o",
                archive.results());
        assertThat(again.status()).isZero();
        assertThat(again.err()).contains("Checked 0 runs, and kept the results of 1.");
        assertThat(vespec("fleet", archive.spec(), archive.root(), "-o", archive.results(), "--strict")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void refusesWhatWouldGoWrongBeforeItStartsACluster() throws IOException {
        Path log = archive.log("t/1.log", "1.0 01");
        Path spec = archive.spec();
        Path table = Files.writeString(folder.resolve("runs.csv"), "mine");

        assertRefused("has a 'runs.csv' that vespec fleet did not write", spec, archive.root(), "-o", folder);
        assertRefused(
                "would lie in the archive",
                spec,
                archive.root(),
                "-o",
                archive.root().resolve("out"));
        assertRefused("is a file; -o needs a folder", spec, archive.root(), "-o", table);
        assertRefused("is a file; an archive is a folder", spec, log, "-o", archive.results());
        assertRefused("holds no train's recordings", spec, log.getParent(), "-o", archive.results());
        assertRefused("no such folder", spec, folder.resolve("none"), "-o", archive.results());
        assertRefused("--cluster needs HOST:PORT", spec, archive.root(), "-o", archive.results(), "--cluster", "8081");
        assertRefused("rules.vespec:1:9: error: ", archive.spec("each A: B"), archive.root(), "-o", archive.results());
        assertThat(table).hasContent("mine");
        assertThat(archive.results()).doesNotExist();
    }

    @Test
    void saysThatNoClusterAnswers() throws IOException {
        archive.log("t/1.log", "1.0 01");
        // A port that is ours, and on which nothing listens.
        try (Socket taken = new Socket()) {
            taken.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String address = "127.0.0.1:" + taken.getLocalPort();
            assertRefused(
                    "cannot reach the Flink cluster at " + address,
                    archive.spec(),
                    archive.root(),
                    "-o",
                    archive.results(),
                    "--cluster",
                    address);
        }
    }

    private static void assertRefused(String message, Object... arguments) {
        List<Object> call = new ArrayList<>(List.of(arguments));
        call.add(0, "fleet");
        Answer answer = vespec(call.toArray());
        assertThat(answer.err()).contains(message);
        assertThat(answer.status()).isEqualTo(2);
    }
}
