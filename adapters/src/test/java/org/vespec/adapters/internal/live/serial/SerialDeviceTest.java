package org.vespec.adapters.internal.live.serial;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vespec.adapters.internal.live.serial.PppTest.FRAME;
import static org.vespec.adapters.internal.live.serial.PppTest.POLL;
import static org.vespec.adapters.internal.live.serial.PppTest.REPLY;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.adapters.internal.live.DeviceRig;
import org.vespec.adapters.internal.live.InboxBench;
import org.vespec.adapters.internal.live.Needs;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.Protocol;

class SerialDeviceTest {
    @TempDir
    Path folder;

    @Test
    void framesInArbitraryPiecesAndACorruptOne() throws IOException {
        try (NullModem modem = new NullModem(folder);
                DeviceRig rig = new DeviceRig(device(modem.path, Protocol.PPP))) {
            Random random = new Random(2);
            List<String> expected = new ArrayList<>();
            byte[] stream = PppTest.randomFrames(random, 300, expected);
            for (int at = 0; at < stream.length; ) {
                int piece = Math.min(1 + random.nextInt(90), stream.length - at);
                modem.write(stream, at, piece);
                at += piece;
            }
            modem.write(HexFormat.of().parseHex(FRAME.replace("1929", "1928") + FRAME));
            expected.addAll(List.of("0220ff", REPLY));

            assertThat(rig.awaitPackets(602)).isEqualTo(expected);
            assertThat(rig.losses(Loss.BAD_FRAME)).isEqualTo(1);
            assertThat(rig.seen.input().timeUncertainty()).isGreaterThan(16 * InboxBench.MS);
        }
    }

    @Test
    void linesThatAreSplitMergedAndCorrupt() throws IOException {
        try (NullModem modem = new NullModem(folder);
                DeviceRig rig = new DeviceRig(device(modem.path, Protocol.TEXT))) {
            modem.write("1.5 000001\r\n1.6 20".getBytes(US_ASCII));
            rig.awaitPackets(1);
            modem.write("971e\r\n1.7 00z001\r\n1.8 000002\r\n".getBytes(US_ASCII));

            assertThat(rig.awaitPackets(3)).containsExactly("000001", "20971e", "020002");
            rig.awaitMessage(modem.path + ":3: error: ");
            assertThat(rig.seen.input().timeUncertainty()).isZero();
        }
    }

    @Test
    void anUnpluggedAdapterIsReportedAndOpenedAgain() throws IOException {
        try (NullModem modem = new NullModem(folder);
                DeviceRig rig = new DeviceRig(device(modem.path, Protocol.PPP))) {
            modem.write(HexFormat.of().parseHex(FRAME + FRAME.substring(0, 12)));
            rig.awaitPackets(2);
            modem.unplug();
            rig.awaitMessage("connection lost: the adapter was unplugged");
            rig.awaitMessage("no such device");
            assertThat(rig.input.status().connected()).isFalse();

            modem.plugIn();
            rig.awaitMessage("connected again");
            modem.write(HexFormat.of().parseHex(FRAME));
            assertThat(rig.awaitPackets(4)).containsExactly(POLL, REPLY, "0220ff", REPLY);
            assertThat(rig.losses(Loss.DISCONNECT)).isEqualTo(1);
        }
    }

    @Test
    void aBusyPortSaysWhatToDo() throws IOException {
        Needs.program("flock");
        try (NullModem modem = new NullModem(folder)) {
            Process holder = new ProcessBuilder("flock", modem.path.toString(), "-c", "echo; cat").start();
            try (OutputStream untilClosed = holder.getOutputStream()) {
                assertThat(holder.getInputStream().read()).isEqualTo('\n');
                assertThatIOException()
                        .isThrownBy(() -> new DeviceRig(device(modem.path, Protocol.PPP)))
                        .withMessageContaining("the port is busy");
                untilClosed.flush();
            }
        }
    }

    @Test
    void whatIsNoPortSaysWhatToDo() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> new DeviceRig(device(folder.resolve("missing"), Protocol.PPP)))
                .withMessageContainingAll("no such device", "vespec list");
        Path file = Files.writeString(folder.resolve("file"), "000001\n");
        assertThatIOException()
                .isThrownBy(() -> new DeviceRig(device(file, Protocol.TEXT)))
                .withMessageContaining("not a serial port");
        assertThat(SerialLine.explain(13, false, 9600)).contains("permission denied", "dialout");
    }

    private static InputDevice device(Path path, Protocol protocol) {
        return new SerialDevice(path.toString(), SerialLine.DEFAULT_BAUD, protocol);
    }
}
