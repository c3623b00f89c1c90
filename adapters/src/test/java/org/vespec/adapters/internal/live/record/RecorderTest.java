package org.vespec.adapters.internal.live.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vespec.adapters.internal.live.InboxBench.MS;
import static org.vespec.adapters.internal.live.InboxBench.SECOND;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.adapters.internal.Reading;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.SourceOutput;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

class RecorderTest {
    private static final InputInfo SERIAL = new InputInfo("tty", "UART-PPP", true, 40 * MS, List.of("reply delays"));

    @TempDir
    Path folder;

    private final SourceOutput seen = new SourceOutput();
    private final List<String> sent = new ArrayList<>();

    @Test
    void keepsPacketsTraitsTheReadingsThatDecidedAndTheLast() throws IOException {
        try (Recorder recorder = open(0, 0, 0)) {
            telegram(recorder, 10);
            recorder.clock(20, false);
            recorder.clock(30, true);
            recorder.clock(35, false);
            telegram(recorder, 40);
            recorder.clock(50, false);
            recorder.clock(60, false);
        }
        Reading reading = read(files());
        assertThat(reading.packets)
                .containsExactly("10 000001", "10 20971e", "clock 30", "40 000001", "40 20971e", "clock 60");
        assertThat(reading.input().timeUncertainty()).isEqualTo(40 * MS);
        assertThat(reading.input().blindSpots()).containsExactly("reply delays");
    }

    @Test
    void keepsAReadingThatHeldALatePacketBack() throws IOException {
        try (Recorder recorder = open(0, 0, 0)) {
            recorder.clock(20, false);
            telegram(recorder, 10);
        }
        assertThat(read(files()).packets).startsWith("clock 20", "10 000001");
    }

    @Test
    void rotationLosesNothingAndSplitsNoTelegram() throws IOException {
        record(open(5000, 0, 0), 2000);
        assertThat(read(files()).packets).isEqualTo(sent);
        assertThat(files()).hasSizeGreaterThan(20).allSatisfy(file -> {
            assertThat(Files.size(file)).isLessThanOrEqualTo(5000);
            Reading alone = read(List.of(file));
            assertThat(alone.packets.get(0)).endsWith(" 000001");
            assertThat(alone.input().blindSpots()).containsExactly("reply delays");
        });
    }

    @Test
    void theLimitDeletesTheOldestOfItsOwnSeriesOnly() throws IOException {
        Path other = Files.writeString(folder.resolve("bus-notes.pcapng"), "mine");
        record(open(5000, 20_000, 0), 100);
        record(open(5000, 20_000, 0), 2000);
        assertThat(seen.messages()).contains("numbered files of earlier runs");
        assertThat(other).hasContent("mine");
        Files.delete(other);
        assertThat(files().stream().mapToLong(file -> file.toFile().length()).sum())
                .isBetween(10_000L, 20_000L);
        assertThat(sent).endsWith(read(files()).packets.toArray(new String[0]));
    }

    @Test
    void aroundKeepsOneFileForEachStretchOfViolations() throws IOException {
        try (Recorder recorder = open(0, 0, 2 * SECOND)) {
            for (long time = 0; time < 100 * SECOND; time += 10 * MS) {
                telegram(recorder, time);
                if (time == 10 * SECOND || time == 13 * SECOND || time == 50 * SECOND) {
                    recorder.violation(time);
                }
            }
        }
        assertThat(files()).hasSize(2);
        assertThat(read(files().subList(0, 1)).packets).isEqualTo(sent.subList(2 * 800, 2 * 1501));
        assertThat(read(files().subList(1, 2)).packets).isEqualTo(sent.subList(2 * 4800, 2 * 5201));
    }

    @Test
    void aroundKeepsTheSilenceInWhichADeadlinePassed() throws IOException {
        try (Recorder recorder = open(0, 0, 2 * SECOND)) {
            telegram(recorder, SECOND);
            telegram(recorder, 9 * SECOND);
            recorder.violation(10 * SECOND);
            recorder.clock(10 * SECOND, true);
            recorder.clock(60 * SECOND, false);
        }
        assertThat(read(files()).packets)
                .containsExactly("9000000000 000001", "9000000000 20971e", "clock 10000000000");
    }

    @Test
    void aroundWritesNothingOnAHealthyBus() throws IOException {
        record(open(0, 0, SECOND), 1000);
        assertThat(files()).isEmpty();
    }

    @Test
    void aFullDiskIsSaidOnceAndEveryPacketIsInTheFileOrCounted() throws IOException {
        Recorder recorder = new Recorder(options(0, 0, 0), seen, opened -> file -> diskOf(50_000, file));
        for (int i = 0; i < 2000; i++) {
            telegram(recorder, i);
        }
        Await.until("it fails", recorder::hasFailed);
        telegram(recorder, 2000);
        assertThatIOException().isThrownBy(recorder::close).withMessageContaining("No space left");
        assertThat(seen.messages())
                .containsOnlyOnce("THE RECORDING HAS STOPPED")
                .contains("bus.pcapng");
        List<String> kept = read(files()).packets;
        assertThat(kept).isNotEmpty().isEqualTo(sent.subList(0, kept.size()));
        assertThat(seen.counts()).containsEntry(Recorder.UNRECORDED, 4002L - kept.size());
    }

    @Test
    void neverReplacesAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("bus.pcapng"), "yesterday");
        assertThatIOException().isThrownBy(() -> open(0, 0, 0)).withMessageContaining("never replaces");
        assertThat(file).hasContent("yesterday");
    }

    private static OutputStream diskOf(long capacity, Path file) throws IOException {
        Files.createFile(file);
        return new OutputStream() {
            @Override
            public void write(int b) {
                throw new AssertionError("records are written whole");
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (Files.size(file) + length > capacity) {
                    throw new IOException("No space left on device");
                }
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    out.write(bytes, offset, length);
                }
            }
        };
    }

    private RecordOptions options(long fileBytes, long totalBytes, long around) {
        return new RecordOptions(folder.resolve("bus.pcapng"), fileBytes, totalBytes, around);
    }

    private Recorder open(long fileBytes, long totalBytes, long around) throws IOException {
        return Recorder.open(options(fileBytes, totalBytes, around), seen);
    }

    private void record(Recorder recorder, int telegrams) throws IOException {
        try (recorder) {
            for (int i = 0; i < telegrams; i++) {
                telegram(recorder, sent.size() * MS);
            }
        }
    }

    private void telegram(Recorder recorder, long time) throws IOException {
        PacketBatch batch = new PacketBatch(2, 6);
        batch.input = SERIAL;
        for (String hex : List.of("000001", "20971e")) {
            batch.add(time, HexFormat.of().parseHex(hex), 0, 3);
            sent.add(time + " " + hex);
        }
        recorder.packets(batch);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static Reading read(List<Path> files) throws IOException {
        Reading reading = Reading.ofFiles(files.stream().map(Path::toString).toArray(String[]::new));
        assertThat(reading.errors).isEmpty();
        return reading;
    }
}
