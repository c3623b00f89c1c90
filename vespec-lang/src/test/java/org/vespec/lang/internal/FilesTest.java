package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Spec;

/** Imports, and the ways in which a file can be saved. */
class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-16BE, false, LF",
        "windows-1252, false, CRLF",
        "UTF-8, false, CR"
    })
    void aSpecReadsTheSameHoweverItWasSaved(String charset, boolean mark, String ends) throws IOException {
        String text = "Events{ Tür = length\u00A0> 1; }\n// Über 5 €.\neach\u00A0R: <>[0s, 5µs] Tür\n";
        String saved = (mark ? "\uFEFF" : "")
                + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
        Path file = Files.write(folder.resolve("a.vespec"), saved.getBytes(Charset.forName(charset)));

        Spec spec = Specs.clean(SpecReader.read(file, Map.of()));

        assertThat(Specs.formulas(spec)).containsExactly("<>[0s, 5us] Tür");
        assertThat(spec.properties().get(0).description()).isEqualTo("Über 5 €.");
        assertThat(spec.properties().get(0).position().line()).isEqualTo(3);
        assertThat(spec.events().get(0).condition().text()).isEqualTo("length > 1");
    }

    @Test
    void aStrayWindowsByteLeavesTheRestUtf8() throws IOException {
        Path file = write("a.vespec", "// 5 °C\n// ");
        Files.write(file, "Tür\n[]true".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);

        assertThat(Specs.clean(SpecReader.read(file, Map.of()))
                        .properties()
                        .get(0)
                        .description())
                .isEqualTo("5 °C Tür");
    }

    @Test
    void anotherCodePageIsNotMisreadInSilence() throws IOException {
        Path file = Files.write(folder.resolve("a.vespec"), "// Двери\n[]true".getBytes("windows-1251"));

        assertThat(SpecReader.read(file, Map.of()).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("this file is not UTF-8, and was read as Windows-1252");
    }

    @Test
    void aBinaryFileIsOneError() throws IOException {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);

        ReadResult result = SpecReader.read(Files.write(folder.resolve("a.pcap"), noise), Map.of());

        assertThat(Specs.onlyError(result).message()).isEqualTo("this is not a text file");
    }

    @Test
    void aMissingSpecIsTheCallersToReport() {
        assertThatThrownBy(() -> SpecReader.read(folder.resolve("none"), Map.of()))
                .isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void aFileThatIsImportedTwiceCountsOnce() throws IOException {
        Path base = write("lib/base.vespec", "import mvb; Base: []IsPoll");
        Path left = write("lib/left.vespec", "import \"base.vespec\"; Left: []IsPoll");
        Path right = write("right.vespec", "import \"lib\\base.vespec\"; import mvb; Right: []IsPoll");
        Path top = write("top.vespec", "import \"lib/left.vespec\"; import \"right.vespec\"; []IsPoll");

        ReadResult result = SpecReader.read(top, Map.of());

        assertThat(Specs.clean(result).properties())
                .extracting(Property::name)
                .containsExactly("Base", "Left", "Right", "P4");
        assertThat(result.files()).containsOnlyKeys(base, left, right, top);
    }

    @Test
    void nearerNamesHideImportedOnesWithoutChangingTheirFile() throws IOException {
        write("middle.vespec", "import mvb; Conditions{ Damaged = false; Own = LineB; } Middle: []Own");
        Path top = write("top.vespec", """
                import mvb;
                import "middle.vespec";
                Conditions{ Own = true; }
                Top: [](Damaged \\/ Own)""");

        assertThat(Specs.formulas(Specs.clean(SpecReader.read(top, Map.of()))))
                .containsExactly("[]LineB", "[](false \\/ true)");
    }

    @Test
    void aSpecsOwnNameSettlesAClashBetweenItsImports() throws IOException {
        write("a.vespec", "Events{ On = true; }");
        write("b.vespec", "Events{ On = false; }");
        Path top = write("top.vespec", "import \"a.vespec\"; import \"b.vespec\"; Constants{ On = true; } []On");

        assertThat(Specs.formulas(Specs.clean(SpecReader.read(top, Map.of())))).containsExactly("[]On");
    }

    @Test
    void anEmptyFileIsNoSpec() throws IOException {
        Path empty = write("empty.vespec", "\n");
        Path top = write("top.vespec", "import \"empty.vespec\";");

        for (Path spec : new Path[] {empty, top}) {
            assertThat(Specs.onlyError(SpecReader.read(spec, Map.of())).render())
                    .startsWith(empty + ":1:1: error: this spec is empty");
        }
    }

    @Test
    void aRecordingOrATableInPlaceOfTheSpecDrawsOneError() throws IOException {
        Path log = write("monday.txt", "# rig 2\n0.000000 00 0101  # poll\n0.000026 20 0000  # reply\n");
        Path list = write("signals.csv", "Name;Port;Offset;Type\nSpeed;0x101;0;UNSIGNED16\n");
        Path spec = write("rules.txt", "each Slow: Speed < 5");

        assertThat(Specs.onlyError(SpecReader.read(log, Map.of())).message())
                .isEqualTo("this is a recording, not a spec");
        assertThat(Specs.onlyError(SpecReader.read(list, Map.of())).message()).isEqualTo("this is a table, not a spec");
        assertThat(Specs.onlyError(SpecReader.read(spec, Map.of())).message()).isEqualTo("unknown name 'Speed'");
    }

    @Test
    void anImportSetsConstantsAndSetWinsOverIt() throws IOException {
        write("rules.vespec", "Constants{ Wait = 1ms; Other = 1ms; } each R: <>[Other, Wait] true");
        Path top = write("top.vespec", "import \"rules.vespec\" { Wait: 5ms; Other: 2ms; }");

        assertThat(Specs.formulas(Specs.clean(SpecReader.read(top, Map.of("Other", "3ms")))))
                .containsExactly("<>[3ms, 5ms] true");
    }

    @Test
    void settingsOnASecondImportAreNotDroppedInSilence() throws IOException {
        write("rules.vespec", "import mvb;");
        Path top = write("top.vespec", "import \"rules.vespec\"; import mvb { ReplyTimeout: 80us; }");

        assertThat(Specs.onlyError(SpecReader.read(top, Map.of())).message()).contains("with other settings");
    }

    @Test
    void theLibraryKeepsItsWorkingsToItself() {
        assertThat(Specs.onlyError(Specs.read("import mvb; []_Answers")).message())
                .isEqualTo("unknown name '_Answers'");
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
