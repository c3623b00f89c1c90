package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.RingSize;

/** The three readings of a telegram agree with {@code wireshark/awkward-traces.txt}, and so with each other. */
class AwkwardTracesTest {
    @TempDir
    static Path folder;

    record Trace(String situation, long offByMicros, String frames, String parts) {
        Path log() throws IOException {
            Path log = Frames.write(folder, frames);
            return Files.writeString(log, "# vespec:time-uncertainty " + offByMicros + "e-6\n" + Files.readString(log));
        }

        @Override
        public String toString() {
            return situation;
        }
    }

    static List<Trace> traces() throws IOException {
        return Files.readAllLines(Call.ROOT.resolve("wireshark/awkward-traces.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" *\\| *"))
                .map(cells -> new Trace(cells[0], Long.parseLong(cells[1]), cells[2], cells[3]))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("traces")
    void inJava(Trace trace) throws IOException {
        TelegramTracker telegrams = new TelegramTracker();
        List<String> parts = new ArrayList<>();
        try (PacketSource source =
                Recordings.open(List.of(trace.log().toString()), ReadOptions.DEFAULT, new Strict())) {
            for (PacketBatch batch = RingSize.LIVE.newBatch(); source.fill(batch); batch.clear()) {
                for (int i = 0; i < batch.count; i++) {
                    Part part = telegrams.next(batch, i);
                    parts.add(named(part.name().toLowerCase(Locale.ROOT), telegrams.address()));
                }
            }
        }
        assertThat(String.join(", ", parts)).isEqualTo(trace.parts());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("traces")
    void inTheLibrary(Trace trace) throws IOException {
        Path spec = Files.writeString(folder.resolve("parts.vespec"), """
                import mvb;
                each R: false @violation{
                  print(IsCopy ? "copy" : IsPoll ? "poll " + Address : IsReply ? "reply " + Address
                    : Damaged ? "damaged" : IsSlave ? "unpaired" : "foreign");
                }
                """);
        List<String> parts = Verdicts.of(spec, trace.log()).reported().stream()
                .filter(line -> line.startsWith("R: prints "))
                .map(line -> line.substring("R: prints ".length()))
                .toList();
        assertThat(String.join(", ", parts)).isEqualTo(trace.parts());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("traces")
    void inWireshark(Trace trace) throws IOException {
        Shell.require(folder, "tshark");
        Path capture = folder.resolve("trace.pcapng");
        assertThat(Call.vespec("convert", trace.log(), "-o", capture).status()).isZero();
        Call call = Shell.run(
                folder,
                "exec tshark -n -r \"$1\" -Xlua_script:\"$2\" -Tfields -emvb.part -emvb.address",
                capture,
                Call.ROOT.resolve("wireshark/mvb.lua"));
        List<String> parts = call.out()
                .lines()
                .map(line -> line.split("\t"))
                .map(cells -> named(cells[0], cells.length > 1 ? Integer.decode(cells[1]) : -1))
                .toList();
        assertThat(String.join(", ", parts)).as(call.err()).isEqualTo(trace.parts());
    }

    private static String named(String part, int address) {
        return part.equals("poll") || part.equals("reply") ? part + " " + address : part;
    }

    private static final class Strict implements SourceListener {
        @Override
        public void unreadable(String place, String cause) {
            throw new AssertionError(place + ": " + cause);
        }

        @Override
        public void counted(String what, long count) {}

        @Override
        public void notice(String text) {}
    }
}
