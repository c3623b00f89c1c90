package org.vespec.adapters.internal.pcap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Reading;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.record.RecordOptions;
import org.vespec.adapters.internal.live.record.Recorder;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Wireshark's tools read what we write, and we read what they write. Skipped where they are not installed. */
class WiresharkTest {
    @TempDir
    Path folder;

    private final List<String> packets = new ArrayList<>();
    private String ours;

    @BeforeEach
    void record() throws IOException {
        ours = folder.resolve("ours.pcapng").toString();
        Random random = new Random(1);
        try (RecordingWriter writer = RecordingWriter.create(Path.of(ours))) {
            writer.describe(new InputInfo("tty", "serial", true, 16_000_000, List.of("reply delays")));
            for (long i = 0; i < 5000; i++) {
                byte[] data = new byte[1 + random.nextInt(33)];
                random.nextBytes(data);
                long time = 1_700_000_000_000_000_000L + i * 52_000;
                writer.write(time, data, 0, data.length);
                packets.add(time + " " + HexFormat.of().formatHex(data));
                if (i % 1000 == 999) {
                    writer.clock(time + 1);
                }
            }
        }
    }

    private static String run(String... command) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return output;
    }

    @Test
    void tsharkListsOurPacketsAndNothingElse() throws Exception {
        String listing = run("tshark", "-n", "-r", ours, "-T", "fields", "-e", "frame.time_epoch", "-e", "data.data");
        assertThat(listing.replace(".", "").replace('\t', ' ').lines().toList()).isEqualTo(packets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"editcap IN OUT", "mergecap -w OUT IN", "tshark -r IN -w OUT"})
    void clockReadingsSurviveTheirTools(String command) throws Exception {
        String theirs = folder.resolve("theirs.pcapng").toString();
        run(Arrays.stream(command.split(" "))
                .map(word -> word.equals("IN") ? ours : word.equals("OUT") ? theirs : word)
                .toArray(String[]::new));
        assertThat(Reading.ofFiles(theirs).packets)
                .isEqualTo(Reading.ofFiles(ours).packets)
                .hasSize(5005);
    }

    @Test
    void aReadingLongAfterItsPacketWasFlushedSurvivesToo() throws Exception {
        Path live = folder.resolve("live.pcapng");
        try (Recorder recorder = Recorder.open(new RecordOptions(live, 0, 0, 0), new Reading())) {
            PacketBatch batch = RingSize.LIVE.newBatch();
            batch.add(5, new byte[] {0, 0, 1}, 0, 3);
            recorder.packets(batch);
            Await.until(
                    "the packet is in the file",
                    () -> Files.size(live) > 0
                            && !Reading.ofFiles(live.toString()).packets.isEmpty());
            recorder.clock(7, true);
            recorder.clock(9, true);
        }
        String theirs = folder.resolve("theirs.pcapng").toString();
        run("editcap", live.toString(), theirs);
        assertThat(Reading.ofFiles(live.toString()).packets).containsExactly("5 000001", "clock 7", "clock 9");
        assertThat(Reading.ofFiles(theirs).packets).containsExactly("5 000001", "clock 9");
        run("editcap", "-t", "2", live.toString(), theirs);
        assertThat(Reading.ofFiles(theirs).packets).containsExactly("2000000005 000001", "clock 2000000009");
    }

    @Test
    void aCutLeavesOutTheReadingsAfterIt() throws Exception {
        String theirs = folder.resolve("theirs.pcapng").toString();
        run("editcap", "-r", ours, theirs, "1-10");
        assertThat(Reading.ofFiles(theirs).packets).isEqualTo(packets.subList(0, 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcap", "nsecpcap", "pcapng"})
    void readsWhatEditcapWrites(String format) throws Exception {
        String theirs = folder.resolve("theirs").toString();
        run("editcap", "-F", format, ours, theirs);
        Reading reading = Reading.ofFiles(theirs);
        assertThat(reading.errors).isEmpty();
        assertThat(reading.packets)
                .filteredOn(line -> !line.startsWith("clock"))
                .isEqualTo(packets);
    }
}
