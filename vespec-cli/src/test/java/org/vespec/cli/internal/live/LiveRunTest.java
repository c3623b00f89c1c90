package org.vespec.cli.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

/** Whole runs of {@code monitor} in a process of its own, fed over loopback. */
@EnabledOnOs(OS.LINUX)
class LiveRunTest {
    private static final Path LINK = Call.ROOT.resolve("specs/mvb-link.vespec");
    private static final Path NOT_HIGH = Samples.specFile("each Calm: !High");
    private static final Path ALIVE = Samples.specFile("each Calm: !High each Alive: o[0s, 300ms] true");
    private static final Path FINE = Samples.specFile("each Calm: !High each Prompt: o[0s, 1us] true");

    @TempDir
    Path folder;

    /** A process that finds its spec compiled starts sooner, and writes no large file. */
    @BeforeAll
    static void compileSpecs() {
        for (Path spec : List.of(LINK, NOT_HIGH, ALIVE, FINE)) {
            assertThat(Call.vespec("replay", spec, "-").err()).doesNotContain(spec.toString());
        }
    }

    @Test
    void aSilentBusIsReportedWhileItIsSilentAndAgainInTheReplay() throws Exception {
        try (Running monitor = onText(ALIVE, "--record", recording())) {
            monitor.send("1.0 01\n1.1 01\n");
            monitor.awaitOut("\"Alive\"");
            Call live = monitor.signal("TERM");
            assertThat(live.status()).isEqualTo(1);
            assertThat(live.records("violation")).hasSize(1);
            assertThat(live.records("violation").get(0).path("origin").asInt()).isEqualTo(2);
            assertSameVerdicts(live, ALIVE);
        }
    }

    @Test
    void aPlayedRecordingGivesLiveVerdictsThatItsRecordingRepeats() throws Exception {
        Path bus = folder.resolve("simulated.log");
        Call.vespec("simulate", "bus", "--fault", "dead-device", "--duration", "5s", "-o", bus);
        try (Running monitor = onText(LINK, "--record", recording())) {
            Call play = Call.vespec("play", bus, "--udp", monitor.udpPort(), "--speed", "4");
            assertThat(play.status()).as(play.err()).isZero();
            monitor.awaitOut("\"NoSilence\"");
            Call live = monitor.signal("TERM");
            assertThat(live.out()).contains("\"Answered\",\"packet", "\"PortAlive\",\"packet");
            assertSameVerdicts(live, LINK);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalEndsTheRunWithItsSummaryAndItsOwnStatus(String signal) throws Exception {
        assumeFalse(signal.equals("INT") && ignoresCtrlC(), "a background job and its children ignore SIGINT");
        try (Running monitor = Running.onTerminal(folder, NOT_HIGH, "--udp", 0)) {
            monitor.send("\1");
            monitor.awaitErr("0 violations, 0 lost, 1 packet, ");
            Call call = monitor.signal(signal);
            assertThat(call.status()).isZero();
            assertThat(call.out()).contains("1 packet", "no violation");
            assertThat(call.err()).as("the status line is erased").endsWith(" \r");
        }
    }

    @Test
    void afterKillNineTheRecordingHoldsWhatWasChecked() throws Exception {
        try (Running monitor = onText(NOT_HIGH, "--record", recording())) {
            monitor.send("1.0 01\n".repeat(99) + "2.0 09\n");
            monitor.await("the packets on disk", () -> replay(NOT_HIGH).status() == 1);
            assertThat(monitor.signal("KILL").records("summary")).isEmpty();
            Call replay = replay(NOT_HIGH);
            assertThat(replay.err()).isEmpty();
            assertThat(replay.summary().path("packets").asInt()).isEqualTo(100);
        }
    }

    @Test
    void aFullDiskStopsTheRecordingAndNotTheMonitoring() throws Exception {
        try (Running monitor =
                Running.withRoomFor(100, folder, NOT_HIGH, "--udp", 0, "--protocol", "text", "--record", recording())) {
            monitor.send("1.0 01\n".repeat(5000));
            monitor.awaitErr("THE RECORDING HAS STOPPED");
            monitor.send("2.0 09\n");
            monitor.awaitOut("Calm: violation at packet 5001");
            Call live = monitor.signal("TERM");
            assertThat(live.status()).isEqualTo(2);
            assertThat(live.err()).contains("the recording is incomplete");
            Call replay = replay(NOT_HIGH);
            assertThat(replay.status()).as(replay.err()).isZero();
            int kept = replay.summary().path("packets").asInt();
            assertThat(live.out().replace(",", "")).contains("which failed: " + (5001 - kept) + ".");
        }
    }

    @Test
    void onlyAVerdictNextToALossSaysSo() throws Exception {
        try (Running monitor = onText(NOT_HIGH, "--stop-after", 3)) {
            monitor.send("# vespec:next 1\n1.0 09\n# vespec:next 5\n2.0 09\n9.0 09\n");
            Call call = monitor.end();
            assertThat(call.records("violation"))
                    .extracting(verdict -> verdict.path("note").asText().startsWith("next to a loss"))
                    .containsExactly(false, true, false);
            assertThat(call.summary().path("counts").toString()).contains("sequence\":3");
        }
    }

    @Test
    void arrivalTimesSetFineRulesAsideLiveInTheMetricsAndInTheReplay() throws Exception {
        try (Running monitor = Running.monitor(
                folder, FINE, "--udp", 0, "--metrics", 0, "--record", recording(), "--format", "jsonl")) {
            monitor.send("\1");
            monitor.send("\11");
            URI address = URI.create(monitor.said("(http://127.0.0.1:\\d+/metrics)"));
            monitor.await("two packets", () -> fetch(address).contains("vespec_packets_total 2.0"));
            assertThat(fetch(address))
                    .contains(
                            "vespec_violations_total{rule=\"Calm\"} 1.0",
                            "vespec_violations_total{rule=\"Prompt\"} 0.0",
                            "vespec_set_aside{rule=\"Calm\"} 0.0",
                            "vespec_set_aside{rule=\"Prompt\"} 1.0",
                            "vespec_losses_total{cause=\"kernel\"} 0.0",
                            "vespec_result{id=\"\",result=\"untested\",rule=\"Prompt\",severity=\"error\"} 1.0",
                            "vespec_connected 1.0");
            Call live = monitor.signal("TERM");
            assertThat(live.err()).contains("rule Prompt is set aside");
            assertSameVerdicts(live, FINE);
        }
    }

    private Running onText(Path spec, Object option, Object value) throws Exception {
        return Running.monitor(folder, spec, "--udp", 0, "--protocol", "text", "--format", "jsonl", option, value);
    }

    private Path recording() {
        return folder.resolve("bus.pcapng");
    }

    private Call replay(Path spec) {
        return Call.vespec("replay", spec, recording(), "--format", "jsonl");
    }

    private void assertSameVerdicts(Call live, Path spec) {
        Call replay = replay(spec);
        List<JsonNode> verdicts = live.records("violation");
        // Only a live run knows of losses, which a busy machine may cause.
        verdicts.forEach(verdict -> ((ObjectNode) verdict).remove("note"));
        assertThat(replay.records("violation")).isNotEmpty().isEqualTo(verdicts);
        assertThat(replay.summary().path("properties")).isEqualTo(live.summary().path("properties"));
        assertThat(replay.summary().path("packets")).isEqualTo(live.summary().path("packets"));
    }

    private static String fetch(URI address) throws IOException {
        try (InputStream page = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static boolean ignoresCtrlC() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
    }
}
