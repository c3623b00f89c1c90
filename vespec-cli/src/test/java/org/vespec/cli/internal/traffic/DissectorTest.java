package org.vespec.cli.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;

/** Runs {@code wireshark/mvb.lua} in tshark. */
class DissectorTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needTshark() {
        Shell.require(folder, "tshark");
    }

    private Path capture(String log) throws IOException {
        Path capture = folder.resolve("a.pcapng");
        Call call = vespec("convert", Files.writeString(folder.resolve("a.log"), log), "-o", capture);
        assertThat(call.status()).as(call.err()).isZero();
        return capture;
    }

    private List<String> tshark(Path capture, String... fields) {
        List<Object> arguments = new ArrayList<>(List.of("-n", "-2", "-r", capture, "-T", "fields", "-Eseparator=|"));
        arguments.add("-Xlua_script:" + Call.ROOT.resolve("wireshark/mvb.lua"));
        for (String field : fields) {
            arguments.add("-e" + field);
        }
        Call call = Shell.run(folder, "exec tshark \"$@\"", arguments.toArray());
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err()).doesNotContain("Lua");
        return call.out().lines().toList();
    }

    @Test
    void pairsRepliesWithTheirPollsOnBothLines() throws IOException {
        Path capture = capture("""
                1700000000.999990 001518
                1700000001.000016 20deadbeef
                1700000001.000017 30deadbeef
                1700000001.001000 009110
                """);
        assertThat(tshark(capture, "mvb.port", "mvb.poll", "mvb.reply", "mvb.delay_ns", "mvb.data", "_ws.col.Info"))
                .containsExactly(
                        "0x0518||2|||Poll of port 0x518, process data, 4 bytes",
                        "0x0518|1||26000|deadbeef|Reply of port 0x518, 4 bytes",
                        "0x0518|1||27000|deadbeef|Reply of port 0x518, 4 bytes",
                        "|||||Poll of F-code 9, general event");
    }

    @Test
    void decodesDeviceStatusAndMessageHeaders() throws IOException {
        Path capture = capture(
                "0.0 00f001\n0.000026 204300\n0.1 00c004\n0.100026 20100580041601020304c0" + "00".repeat(22) + "\n");
        List<String> lines = tshark(
                capture,
                "mvb.device",
                "mvb.status",
                "mvb.message.destination",
                "mvb.message.source",
                "mvb.message.control");
        assertThat(lines)
                .containsExactly("0x0001||||", "0x0001|0x4300|||", "0x0004||||", "0x0004||0x0005|0x0004|0x00c0");
        assertThat(tshark(capture, "mvb.status.is_master").get(1)).isIn("1", "True");
    }

    @Test
    void flagsWhatIsWrongAndSurvivesFramesOfAnySize() throws IOException {
        Path capture = capture("""
                0.0 200000
                0.1 00
                0.2 00f001
                0.2 20
                0.3 01ff
                0.4 000001
                0.4 220000
                0.5 000001
                0.6 200000
                """);
        assertThat(tshark(capture, "_ws.expert.message"))
                .containsExactly(
                        "Reply without a poll",
                        "Frame of the wrong size",
                        "",
                        "Frame of the wrong size",
                        "Damaged frame",
                        "",
                        "The source lost frames,Reply without a poll",
                        "",
                        "Reply without a poll");
    }

    @Test
    void readsASimulatedBusAsInspectDoes() {
        Path capture = folder.resolve("bus.pcapng");
        vespec("simulate", "bus", "--duration", "300ms", "-o", capture);
        List<String> ours = vespec("inspect", capture, "--packets", "--format", "jsonl").records().stream()
                .map(packet -> "%s|0x%04x"
                        .formatted(packet.get("fcode"), packet.get("address").asInt()))
                .toList();
        assertThat(tshark(capture, "mvb.fcode", "mvb.address"))
                .hasSizeGreaterThan(1000)
                .isEqualTo(ours);
    }
}
