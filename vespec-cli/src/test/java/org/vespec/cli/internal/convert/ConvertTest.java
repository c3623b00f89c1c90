package org.vespec.cli.internal.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;

class ConvertTest {
    private static final String LOG = "10.000000000 000001\n10.000026000 20971e\n11.500000000 019110\n";
    private static final String AT_MIDNIGHT = """
            2024-05-31T23:59:58Z 01
            2024-05-31T23:59:59Z 02
            2024-06-01T00:00:00Z 03
            2024-06-01T00:00:01Z 04
            """;

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static Call cut(String log, String from, String to) {
        return Call.with(log.getBytes(UTF_8), Call.ENVIRONMENT, "convert", "-", "-o", "-", "--from", from, "--to", to);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.pcap", "b.pcapng", "new/b.pcapng.gz", "b.log.gz"})
    void goesThereAndBack(String name) throws IOException {
        Call there = vespec("convert", file("a.log", LOG), "-o", folder.resolve(name));
        assertThat(there.status()).isZero();
        assertThat(there.err()).startsWith("Wrote 3 packets from 10.000000 s until 11.500000 s");
        assertThat(vespec("convert", folder.resolve(name), "-o", "-").out()).isEqualTo(LOG);
    }

    @Test
    void keepsARecordingThatTheShellMayHavePutAfterTheOption() throws IOException {
        Path monday = file("monday.log", LOG);
        Path tuesday = file("tuesday.log", "1.000000000 01\n");

        assertThat(vespec("convert", "-o", monday, tuesday).err()).contains("is kept as " + monday + ".bak");
        assertThat(folder.resolve("monday.log.bak")).hasContent(LOG);
        assertThat(monday).hasSameTextualContentAs(tuesday);
        assertThat(vespec("convert", tuesday, "-o", monday).err()).doesNotContain("kept");
    }

    @Test
    void saysWhatTheFormatLoses() throws IOException {
        Call call = vespec("convert", file("a.log", LOG), "-o", "-", "--output-format", "csv");
        assertThat(call.out()).isEqualTo("10.000000000,000134,971e07\n11.500000000,911081,\n");
        assertThat(call.err()).contains("leaves out the times of replies");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-05-31T23:59:59.000000Z | 2024-06-01 02:00:00+02:00
            1717199999                  | 1717200000.000000000
            23:59:59                    | 0:00
            +1s                         | +2
            1                           | 2.000000 s
            500ms                       | 2,5s
            packet 2                    | '#3'
            packet 2                    | +2s
            """)
    void cutsAtTimesInManyForms(String from, String to) {
        Call call = cut(AT_MIDNIGHT, from, to);
        assertThat(call.out()).isEqualTo("1717199999.000000000 02\n1717200000.000000000 03\n");
        assertThat(call.err()).contains("2 packets (2 to 3 of 4)");
    }

    @Test
    void secondsAreThoseOfTheRecordingAndClockReadingsInTheStretchStay() {
        String log = "10.0 01\n# vespec:clock 10.2\n11.0 02\n# vespec:clock 11.2\n12.0 03\n# vespec:clock 12.2\n";
        assertThat(cut(log, "10.5s", "11.5").out())
                .isEqualTo("11.000000000 02\n# vespec:format 1\n# vespec:clock 11.200000000\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0 01 | soon  | 11    | --from: 'soon' is not a time
            10.0 01 | 1     | 5days | --to: '5days' is not a time
            10.0 01 | 11    | 9     | --from lies after --to
            10.0 01 | 1:30  | 2:00  | knows no time of day
            10.0 01 | 11    | 12    | none of the 1 packet from 10.000000 s
            01      | 0     | 1     | has no times
            """)
    void explainsAStretchThatCannotBeCut(String log, String from, String to, String message) {
        Call call = cut(log, from, to);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path log = file("a.log", LOG);
        Path link = Files.createSymbolicLink(folder.resolve("b.pcap"), log);
        for (Path output : new Path[] {log, link, folder.resolve("./a.log")}) {
            Call call = vespec("convert", log, "-o", output);
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("is also an input");
        }
        assertThat(log).hasContent(LOG);
    }

    @Test
    void aFailureLeavesTheOldOutputAndNothingElse() throws IOException {
        Path old = file("old.log", "kept");
        assertThat(vespec("convert", file("junk", "\0\1"), "-o", old).status()).isEqualTo(2);
        assertThat(vespec("convert", file("a.log", LOG), file("b.log", "00\n"), "-o", old)
                        .err())
                .contains("with and without times");
        assertThat(old).hasContent("kept");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void unreadableLinesAreNamedAndTheRestIsWritten() throws IOException {
        Call call = vespec("convert", file("a.log", LOG + "12.0 zz\n"), "-o", "-");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEqualTo(LOG);
        assertThat(call.err()).contains("a.log:4: error: 'zz' is not hex");
    }
}
