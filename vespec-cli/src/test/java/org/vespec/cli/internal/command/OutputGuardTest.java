package org.vespec.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vespec.cli.internal.Call.vespec;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.adapters.internal.Format;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.file.RecordingTarget;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

/** No command destroys a file of the user's, whatever name it is given. */
class OutputGuardTest {
    private static final String LIST = "Name;Port;Offset;Type\nSpeed;0x101;0;UNSIGNED16\n";
    private static final String LOG = "0.001 000101\n0.00103 200001\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Samples.write(folder.resolve(name), text);
    }

    private static Path spec() {
        return Samples.specFile("each Calm: !High");
    }

    private static void assertRefused(Path kept, String cause, Object... arguments) throws IOException {
        byte[] before = Files.readAllBytes(kept);
        Call call = vespec(arguments);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(cause);
        assertThat(kept).hasBinaryContent(before);
    }

    @Test
    void aFileThatTheSpecImportsIsAnInputAlsoOnceTheSpecIsCached() throws IOException {
        Path list = file("signals.csv", LIST);
        Path spec = file(
                "a.vespec",
                "import mvb;\nimport \"signals.csv\" { Bits: Offset; }\nProperties{ each Slow: Speed < 5 }");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), list);

        assertRefused(list, "also an input", "replay", spec, file("a.log", LOG), "--csv", list);
        assertRefused(list, "also an input", "replay", spec, file("a.log", LOG), "--csv", link);
        assertRefused(list, "also an input", "monitor", spec, "-", "--csv", list);
    }

    @Test
    void aWildcardAfterAnOptionCostsNoRecording() throws IOException {
        Path second = file("b.log", LOG);
        for (String name : List.of("a.pcapng", "a.csv", "a.log.gz", "a.log")) {
            Path first = folder.resolve(name);
            assertThat(vespec("convert", second, "-o", first).status()).isZero();
            for (String option : List.of("--report", "--junit", "--csv")) {
                assertRefused(first, "is a recording", "replay", spec(), option, first, second);
            }
            assertRefused(first, "is a recording", "learn", "-o", first, second);
        }
    }

    @Test
    void aFileOfAnotherKindStays() throws IOException {
        Path log = file("a.log", LOG);
        Path list = file("signals.csv", LIST);
        Path notes = file("notes.md", "To do");
        Path other = file("other.vespec", Samples.spec(""));
        Path code = file("GaugeMonitor.java", "class GaugeMonitor {}");

        assertRefused(list, "table of another kind", "replay", spec(), log, "--csv", list);
        assertRefused(list, "table of another kind", "convert", log, "-o", list);
        assertRefused(list, "table of another kind", "simulate", "bus", "-o", list);
        assertRefused(notes, "holds something else", "replay", spec(), log, "--report", notes);
        assertRefused(other, "is a spec", "convert", log, "--output-format", "log", "-o", other);
        assertRefused(code, "holds something else", "compile", spec(), "-o", folder, "--jar");
        assertThat(folder.resolve("GaugeMonitor.jar")).doesNotExist();
    }

    @Test
    void anEarlierOutputIsReplacedUnderAnyNameAndKeepsItsMode() throws IOException {
        Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-rw----");
        for (String option : List.of("--report", "--junit", "--csv")) {
            Path output = folder.resolve("result" + option);
            vespec("replay", spec(), file("a.log", "01\n"), option, output);
            String first = Files.readString(output);
            Files.setPosixFilePermissions(output, mode);

            assertThat(vespec("replay", spec(), file("a.log", "09\n"), option, output)
                            .status())
                    .isEqualTo(1);
            assertThat(Files.readString(output)).isNotEqualTo(first);
            assertThat(Files.getPosixFilePermissions(output)).isEqualTo(mode);
        }
    }

    @Test
    void learningAgainAndAgainKeepsEveryEdit() throws IOException {
        Path spec = folder.resolve("a.vespec");
        for (String edit : List.of("// Monday", "// Tuesday", "// Monday")) {
            Files.writeString(spec, edit);
            assertThat(vespec("learn", file("a.log", LOG), "-o", spec).status()).isZero();
        }
        assertThat(folder.resolve("a.vespec.bak")).hasContent("// Monday");
        assertThat(folder.resolve("a.vespec.bak2")).hasContent("// Tuesday");
        assertThat(folder.resolve("a.vespec.bak3")).doesNotExist();
    }

    @Test
    void convertingWhatIsNoRecordingWritesNothing() throws IOException {
        Path old = file("old.log", LOG);

        assertRefused(old, "nothing was written", "convert", file("notes.txt", "Some words\nand more\n"), "-o", old);
        assertRefused(old, "nothing was written", "convert", file("empty.log", ""), "-o", old);
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAndNoStump() throws IOException {
        Path old = file("old.log", LOG);
        for (Path file : List.of(old, folder.resolve("new.log"))) {
            RecordingTarget target = new RecordingTarget(file.toString(), null, Format.LOG, new OutputGuard());
            assertThatThrownBy(() -> target.write(new TextOutput("", OutputStream.nullOutputStream()), writer -> {
                        writer.write(0, new byte[] {1}, 0, 1);
                        writer.flush();
                        throw new IOException("No space left on device");
                    }))
                    .hasMessage("cannot write " + file + ": No space left on device");
        }
        assertThat(old).hasContent(LOG);
        assertThat(folder.toFile().list()).containsExactly("old.log");
    }
}
