package org.vespec.adapters.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.runtime.internal.InputInfo;

class RecordingWriterTest {
    private static final InputInfo SERIAL =
            new InputInfo("tty", "UART-PPP", true, 16_000_000, List.of("reply delays", "unanswered polls"));
    private static final InputInfo UNTIMED = new InputInfo("plain.log", "packet log", false, 0, List.of());

    private final ByteArrayOutputStream stream = new ByteArrayOutputStream();

    private static void write(RecordingWriter writer, long time, String hex) throws IOException {
        byte[] bytes = HexFormat.of().parseHex("ff" + hex);
        writer.write(time, bytes, 1, bytes.length - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.log", "a.txt", "a.PCAPNG", "a.csv", "a.log.gz", "a.pcapng.gz"})
    void keepsPacketsClockReadingsAndTraits(String name, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(name);
        try (RecordingWriter writer = RecordingWriter.create(file)) {
            writer.describe(SERIAL);
            writer.clock(5);
            write(writer, 1_700_000_000_000_000_001L, "000001");
            write(writer, 1_700_000_000_000_000_001L, "20971e");
            write(writer, 1_700_000_000_000_000_002L, "019110");
            writer.clock(1_700_000_001_000_000_000L);
            assertThat(writer.losses()).isEmpty();
        }
        Reading reading = Reading.ofFiles(file.toString());
        assertThat(reading.errors).isEmpty();
        assertThat(reading.packets)
                .containsExactly(
                        "clock 5",
                        "1700000000000000001 000001",
                        "1700000000000000001 20971e",
                        "1700000000000000002 019110",
                        "clock 1700000001000000000");
        assertThat(reading.input().timeUncertainty()).isEqualTo(16_000_000);
        assertThat(reading.input().blindSpots()).containsExactlyInAnyOrderElementsOf(SERIAL.blindSpots());
    }

    @Test
    void aPlainLogIsNothingButItsPackets() throws IOException {
        try (RecordingWriter writer = RecordingWriter.open(stream, Format.LOG, false)) {
            write(writer, 123_000, "004390");
        }
        assertThat(stream.toString(UTF_8)).isEqualTo("0.000123000 004390\n");
    }

    @Test
    void telegramsGetCheckOctetsAndLossesAreNamed() throws IOException {
        RecordingWriter writer = RecordingWriter.open(stream, Format.CSV, false);
        write(writer, 1, "209110");
        write(writer, 2, "104390");
        write(writer, 3, "204f917f8e");
        write(writer, 4, "00");
        write(writer, 5, "000001");
        writer.close();
        assertThat(stream.toString(UTF_8))
                .isEqualTo("0.000000001,,91107e\n0.000000002,4390d6,4f917f8e83\n0.000000005,000134,\n");
        assertThat(writer.losses()).hasSize(3).allMatch(loss -> loss.endsWith("(1)"));
    }

    @Test
    void pcapSaysWhatItCannotHold() throws IOException {
        RecordingWriter writer = RecordingWriter.open(stream, Format.PCAP, false);
        writer.describe(SERIAL);
        write(writer, 4_000_000_000_000_000_007L, "004390");
        writer.clock(4_000_000_000_000_000_008L);
        assertThatThrownBy(() -> write(writer, 5_000_000_000_000_000_000L, "00"))
                .hasMessageContaining("write pcapng");
        writer.close();
        assertThat(Reading.of(stream.toByteArray()).packets).containsExactly("4000000000000000007 004390");
        assertThat(writer.losses()).hasSize(4).anyMatch(loss -> loss.startsWith("clock readings"));
    }

    @ParameterizedTest
    @EnumSource(names = {"LOG", "CSV", "PCAPNG"})
    void packetsWithoutTimesStayWithout(Format format) throws IOException {
        try (RecordingWriter writer = RecordingWriter.open(stream, format, false)) {
            writer.describe(UNTIMED);
            write(writer, 0, "004390");
            assertThatThrownBy(() -> writer.describe(SERIAL)).hasMessageContaining("with and without times");
        }
        Reading reading = Reading.of(stream.toByteArray());
        assertThat(reading.packets).containsExactly("0 004390");
        assertThat(reading.input().timed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatWasFlushedSurvivesAKill(boolean gzip) throws IOException {
        RecordingWriter writer = RecordingWriter.open(stream, Format.PCAPNG, gzip);
        write(writer, 1, "004390");
        writer.flush();
        write(writer, 2, "200000");
        assertThat(Reading.of(stream.toByteArray()).packets).containsExactly("1 004390");
    }

    @Test
    void refusesNamesThatTellNoFormatBeforeTouchingTheFile(@TempDir Path folder) {
        assertThatThrownBy(() -> RecordingWriter.create(folder.resolve("a.dat")))
                .hasMessageContaining(".pcapng");
        assertThatThrownBy(() -> RecordingWriter.create(folder.resolve("a.sr"))).hasMessageContaining("only be read");
        assertThat(folder).isEmptyDirectory();
    }
}
