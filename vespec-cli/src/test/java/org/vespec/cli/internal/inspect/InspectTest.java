package org.vespec.cli.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.traffic.SampleTraffic.MS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.traffic.SampleTraffic;
import org.vespec.cli.internal.traffic.SampleTraffic.Telegram;

class InspectTest {
    @TempDir
    Path folder;

    private Path log(String text) throws IOException {
        return Files.writeString(folder.resolve("a.log"), text);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.4})
    void findsEachPortWithItsSizeAndPeriodThroughLosses(double lost) throws IOException {
        Path log = SampleTraffic.healthy(10).losing(lost, 1).write(folder.resolve("a.log"));
        List<JsonNode> ports = vespec("inspect", log, "--format", "jsonl").records("port");
        assertThat(ports).hasSize(12);
        for (int i = 0; i < 12; i++) {
            assertThat(ports.get(i).get("address").asInt()).isEqualTo(0x100 + i);
            assertThat(ports.get(i).get("fcode").asInt()).isEqualTo(i % 5);
            assertThat(ports.get(i).get("period_ms").asDouble()).isEqualTo(32 << i % 3);
            assertThat(ports.get(i).get("jitter_ms").asDouble()).isZero();
        }
    }

    @Test
    void tellsLatePollsFromMissedOnesAndUnansweredOnes() throws IOException {
        Path log = SampleTraffic.healthy(10)
                .without(one -> one.time() == 320 * MS)
                .changing(one -> one.time() == 640 * MS, one -> one.withReply(new byte[0]))
                .changing(one -> one.time() == 960 * MS, one -> new Telegram(960_500_000, 0, 0x100, one.reply()))
                .write(folder.resolve("a.log"));
        JsonNode port = vespec("inspect", log, "--format", "jsonl", "--port", "0x100")
                .records("port")
                .get(0);
        assertThat(port.get("missed").asInt()).isEqualTo(1);
        assertThat(port.get("unanswered").asInt()).isEqualTo(1);
        assertThat(port.get("jitter_ms").asDouble()).isEqualTo(0.5);
    }

    @Test
    void saysWhenAPortFellSilent() throws IOException {
        Path log = SampleTraffic.healthy(10)
                .changing(one -> one.address() == 0x100 && one.time() > 3200 * MS, one -> one.withReply(new byte[0]))
                .write(folder.resolve("a.log"));
        assertThat(vespec("inspect", log).out())
                .contains("12 ports: 4 at 32 ms, 4 at 64 ms, 4 at 128 ms")
                .containsPattern("0x100 .* last reply at 3.200026 s");
    }

    @Test
    void showsTheLoadAndTheDevicesWithTheirStatus() throws IOException {
        Call call = vespec("inspect", log("0.0 00f001\n0.000026 204310\n0.0002 00f002\n0.00066 009110\n"));
        // Four frames of 22 us.
        assertThat(call.out()).contains("bus load 13.3%", "1 device answered");
        assertThat(call.out())
                .containsPattern("0x001 .* 0x4310 +bus administrator, able to be master, master, device disturbance");
    }

    @Test
    void aPauseBetweenFilesIsNoMissedPoll() throws IOException {
        SampleTraffic all = SampleTraffic.healthy(9);
        Path first = all.without(one -> one.time() > 3000 * MS).write(folder.resolve("1.log"));
        Path second = all.without(one -> one.time() < 6000 * MS).write(folder.resolve("2.log"));
        assertThat(vespec("inspect", first, second, "--format", "jsonl").records("port"))
                .hasSize(12)
                .allMatch(port -> port.get("missed").asInt() == 0);
    }

    @Test
    void withoutTimesThereIsNoPeriod() throws IOException {
        Call call = vespec("inspect", log("000100\n200000\n000100\n200000\n000100\n"), "--format", "jsonl");
        assertThat(call.records("port").get(0).has("period_ms")).isFalse();
        assertThat(call.summary().has("load")).isFalse();
    }

    @Test
    void listsPacketsWithTheSignalsOfASpec() throws IOException {
        Path log = log("0.0 001101\n0.000026 2023280000\n0.1 000210\n0.100026 201000\n0.2 001101\n");
        Path spec = Call.ROOT.resolve("specs/doors.vespec");
        assertThat(vespec("inspect", log, "--spec", spec).out().lines().toList())
                .satisfiesExactly(
                        line -> assertThat(line).contains("poll of port 0x101, 4 bytes"),
                        line -> assertThat(line).contains("reply of port 0x101", "Speed = 90.0 km/h"),
                        line -> assertThat(line).contains("poll of port 0x210"),
                        line -> assertThat(line).endsWith("DoorsClosed = true"),
                        line -> assertThat(line).contains("0.200000000"));
        assertThat(vespec("inspect", log, "--port", "257", "--from", "0.00002", "--format", "jsonl")
                        .records("packet"))
                .extracting(packet -> packet.get("packet").asInt())
                .containsExactly(2, 5);
    }

    @Test
    void anUnreadableLineIsAnErrorAndTheRestIsShown() throws IOException {
        Call call = vespec("inspect", log("0.0 000100\n0.1 00zz\n0.2 000100\n"));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("a.log:2");
        assertThat(call.out()).contains("Unreadable lines or records: 1.", "never answers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4096", "0x1000", "0101", "-1", "door"})
    void refusesWhatIsNoPort(String port) throws IOException {
        Call call = vespec("inspect", log("000100\n"), "--port=" + port);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("'" + port + "' is no port");
    }
}
