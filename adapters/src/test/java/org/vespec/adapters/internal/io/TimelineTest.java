package org.vespec.adapters.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.Bytes;
import org.vespec.adapters.internal.Captures;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Reading;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.Recordings;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.RingSize;

class TimelineTest {
    /** Times in seconds, with ! after a packet that follows a loss. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a pause                 | 1 2 9000 9001        | 1 2 9000 9001     | 0
            a pause at the end      | 1 9000               | 1 9000            | 0
            sparse packets          | 0 5 10 15            | 0 5 10 15         | 0
            a corrupt time          | 1 9000 2 3           | 1 1 2 3           | 1
            of a whole telegram     | 1 9000 9000 2        | 1 1 1 2           | 1
            among sparse packets    | 10 9000 15 20        | 10 10 15 20       | 1
            near the maximum        | 1 9223372035 2       | 1 1 2             | 1
            first, near the maximum | 9223372035 2 3       | 2 2 3             | 1
            a restart               | 3600 3601 0 1 5      | 3600 3601 3601! 3602 3606 | 0
            two restarts            | 50 7 8 0 1           | 50 50! 51 51! 52  | 0
            after a pause           | 3600 3602 0 1        | 3600 3602 3602! 3603 | 0
            one time far back       | 100 0 101            | 100 0 101         | 0
            a second back           | 100 99 99 100        | 100 99 99 100     | 0
            """)
    void timesAreRepairedAlikeInEveryFormat(String situation, String times, String expected, int errors) {
        StringBuilder log = new StringBuilder();
        byte[] pcapng = Bytes.join(Captures.section(Captures.LITTLE), Captures.anInterface(Captures.LITTLE, 147));
        for (String time : times.split(" ")) {
            log.append(time).append(".0 009110\n");
            pcapng = Bytes.join(
                    pcapng,
                    Captures.packetBlock(Captures.LITTLE, 0, Long.parseLong(time) * 1_000_000, Bytes.hex("009110")));
        }
        for (byte[] file : List.of(
                log.toString().getBytes(UTF_8),
                log.toString().replace(" 009110", ",91107e,").getBytes(UTF_8),
                pcapng)) {
            for (Reading reading : List.of(Reading.of(file), Reading.inPieces(file, 3))) {
                assertThat(String.join(" ", reading.packets)
                                .replace(" 009110", "")
                                .replace(" 029110", "!")
                                .replace("000000000", ""))
                        .isEqualTo(expected);
                assertThat(reading.errors).hasSize(errors);
                assertThat(reading.counts.getOrDefault(ClockJumps.RESTARTS, 0L))
                        .isEqualTo(expected.chars().filter(c -> c == '!').count());
            }
        }
    }

    @Test
    void theFastPathsStopAtAJumpAndGoOnAfterIt() {
        StringBuilder log = new StringBuilder();
        ByteArrayOutputStream pcap = new ByteArrayOutputStream();
        pcap.writeBytes(Captures.pcapHeader(Captures.LITTLE, false, 147));
        for (int i = 0; i < 40_000; i++) {
            int seconds = i == 20_000 ? 77 : i < 30_000 ? 10 : 5;
            log.append("%d.%06d 009110\n".formatted(seconds, i));
            pcap.writeBytes(Captures.pcapRecord(Captures.LITTLE, seconds, i, Bytes.hex("009110")));
        }
        Reading text = Reading.of(log.toString());
        Reading capture = Reading.of(pcap.toByteArray());
        assertThat(text.errors).singleElement().asString().startsWith("in:20001: ");
        assertThat(capture.errors).singleElement().asString().startsWith("in: offset " + (24 + 19 * 20_000) + ": ");
        assertThat(text.packets).isEqualTo(capture.packets).endsWith("10039998000 009110");
        assertThat(text.losses).containsExactly(30_001);
    }

    @Test
    void theNextFileGoesOnWithARestartedClock(@TempDir Path folder) throws IOException {
        Reading reading = Reading.ofFiles(
                Files.writeString(folder.resolve("a.log"), "60.0 ff\n1.0 ff\n2.0 ff\n")
                        .toString(),
                Files.writeString(folder.resolve("b.log"), "3.0 ff\n").toString());
        assertThat(reading.packets).endsWith("61000000000 ff", "62000000000 ff");
    }

    @Test
    void aLossInAnotherProtocolChangesNoByteAndIsKeptInRecordings() throws IOException {
        byte[] log = "60.0 ff\n1.0 ee\n2.0 dd\n".getBytes(UTF_8);
        for (Format format : List.of(Format.LOG, Format.PCAPNG)) {
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            try (PacketSource source =
                            Recordings.open("in", new ByteArrayInputStream(log), ReadOptions.DEFAULT, new Reading());
                    RecordingWriter writer = RecordingWriter.open(copy, format, false)) {
                for (PacketBatch batch = RingSize.LIVE.newBatch(); source.fill(batch); batch.clear()) {
                    writer.write(batch);
                }
            }
            Reading reading = Reading.of(copy.toByteArray());
            assertThat(reading.packets).containsExactly("60000000000 ff", "60000000000 ee", "61000000000 dd");
            assertThat(reading.losses).containsExactly(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"%.3f, 1, 1000000", "%.4f, 1, 100000", "%.9f, 1, 0", "%.9f, 12, 1000000"})
    void roundedTimesShowInTheirDigitsOrInManyReplies(String format, int telegrams, long step) {
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < telegrams; i++) {
            log.append(String.format(
                    Locale.ROOT,
                    format + " 000001\n" + format + " 200007\n",
                    0.064 * i,
                    0.064 * i + (i % 4 == 0 ? 0.001 : 0)));
        }
        InputInfo input = Reading.of(log.toString()).input();
        assertThat(input.timeTolerance()).isEqualTo(step);
        assertThat(input.timeUncertainty()).as("which would set rules aside").isZero();
    }

    @Test
    void zerosThatASpreadsheetHasDroppedAreNoRounding() {
        assertThat(Reading.of("0;000001\n0,000026;200007\n1;000001\n").input().timeTolerance())
                .isZero();
    }
}
