package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Reading;

class PacketLogTest {
    private static final List<String> TWO_WITH_LOSS = List.of("1500000000 004390", "2000000000 22abcd");
    private static final List<String> TWO = List.of("1500000000 004390", "2000000000 20abcd");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 004390\n2.0 20abcd\n",
                "1.5 004390\r\n2.0 20ABCD",
                "1.5 004390\r2. 20abcd\r",
                "\n\n  1.5   00 43 90  # poll; of, a\tport\n# reply\n2.0 0x20 0XAB 0xcd\n\n",
                "1.5\t\t004390\t\n\t2\t20abcd\t# reply\n",
                "1.5,004390\n2, 20 ab cd\n",
                "1.5,\t004390\n2,20abcd\t\n",
                "1,5;004390\n;\n2;0x20abcd\n",
                "1,5\t004390\n2\t20abcd\n",
                "\"1,5\",\"004390\"\n\"\",\"\"\n\"2\",\"20abcd\"\n",
                ",1.5,004390\n,2,20abcd\n",
                "\ufeff1.5\u00a0004390\n\ufeff2.0 20abcd\u00a0\n\u001a",
                "15e-1 004390\n2.0E+00 20abcd\n",
                "1970-01-01T00:00:01.5Z 004390\n1970-01-01 00:00:02 20 ab cd\n",
                "1970-01-01 01:00:01.5 +01:00 004390\n1970-01-01 00:00:02 UTC,20abcd\n",
            })
    void readsTextAsPeopleSaveIt(String text) {
        for (Reading reading : List.of(Reading.of(text), Reading.inPieces(text.getBytes(UTF_8), 1))) {
            assertThat(reading.errors).isEmpty();
            assertThat(reading.packets).isEqualTo(TWO);
            assertThat(reading.counts).isEmpty();
            assertThat(reading.input().format()).isEqualTo("packet log");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsEncodingsAndCountsHeadings(String encoding) {
        byte[] text = "sep=;\r\nDB Regio \u20ac\r\n\r\nDate;Z\u00fcrich\r\n1,5\u00a0;004390\r\n2;20abcd\r\n"
                .getBytes(Charset.forName(encoding));
        for (Reading reading : List.of(Reading.of(text), Reading.inPieces(text, 3))) {
            assertThat(reading.errors).isEmpty();
            assertThat(reading.packets).isEqualTo(TWO);
            assertThat(reading.counts).isEqualTo(Map.of("heading lines skipped", 3L));
        }
    }

    @Test
    void anEmptyLastColumnDoesNotMakeTelegramsOfPolls() {
        assertThat(Reading.of("0,004390,\n0,009110,\n,,\n0,00c004,\n").packets)
                .containsExactly("0 004390", "0 009110", "0 00c004");
    }

    @Test
    void aLogMayHaveNoTimes() {
        Reading reading = Reading.of("ab cd\n12 34\n1e05\n1.0 00\n");
        assertThat(reading.packets).containsExactly("0 abcd", "0 1234", "0 1e05");
        assertThat(reading.input().timed()).isFalse();
        assertThat(reading.errors).containsExactly("in:4: this line has a time, but the file's first packet has none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.7 00439          | '00439' has an odd number of hex digits
            1.7 0 04390        | odd number
            1.7 0043zz         | '0043zz' is not hex
            1.7 0x             | is not hex
            1.7                | a time but no packet
            004390             | no time
            time,data          | is not a time
            -1.7 004390        | is negative
            1.7,00,43          | 3 columns
            1,700000 004390    | decimal comma
            22:13:20.5 004390  | is not a time
            """)
    void namesABadLineAndReadsOn(String line, String reason) {
        Reading reading = Reading.of("1.5 004390\r\n\r\n" + line + "\r\n2.0 20abcd\r\n");
        // What looked like a packet is a lost one.
        assertThat(reading.packets).isEqualTo(line.startsWith("time") ? TWO : TWO_WITH_LOSS);
        assertThat(reading.errors)
                .singleElement()
                .asString()
                .startsWith("in:3: ")
                .contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5 00zz", "0043z", "ff00zz", "abc"})
    void aDamagedFirstLineIsNoHeading(String line) {
        Reading reading = Reading.of(line + "\n1.5 004390\n2.0 20abcd\n");
        assertThat(reading.packets).isEqualTo(TWO);
        assertThat(reading.errors).singleElement().asString().startsWith("in:1: ");
    }

    @Test
    void textWithoutARecordIsNoRecording() {
        assertThat(Reading.of("Properties{\n  A: []B\n}\n").errors)
                .singleElement()
                .asString()
                .contains("not a recording");
    }

    @Test
    void messagesAreShortAndHoldNoControlCharacters() {
        Reading reading = Reading.of("1.5 004390\n1.6 \u001b[2J" + "z".repeat(1000) + "\n");
        assertThat(reading.errors).singleElement().asString().contains("?[2J").hasSizeLessThan(80);
    }

    @Test
    void zerosFromAPowerCutCostOneLine() {
        Reading reading = Reading.of("1.5 004390\n1.6 00" + "\0".repeat(4000) + "\n2.0 20abcd\n");
        assertThat(reading.packets).isEqualTo(TWO_WITH_LOSS);
        assertThat(reading.errors).hasSize(1);
    }

    @Test
    void linesAndPacketsHaveLimits() {
        String longest = "ab".repeat(262_144);
        Reading reading = Reading.of("00\n" + longest + "\n" + longest + "ab\n" + longest.repeat(20) + "\n11\nzz\n");
        assertThat(reading.packets).containsExactly("0 00", "0 " + longest, "0 11");
        assertThat(reading.errors)
                .containsExactly(
                        "in:3: this packet has 262145 bytes, and the limit is 262144",
                        "in:4: this line is longer than the limit of 2 MB",
                        "in:6: 'zz' is not hex");
    }

    @Test
    void notesSurviveASpreadsheetAndANewerVersionIsSaid() {
        Reading reading = Reading.of("# vespec:format 2;\n# vespec:later on;\n1,5;00\n\"# vespec:clock 3.5\";\n");
        assertThat(reading.packets).containsExactly("1500000000 00", "clock 3500000000");
        assertThat(reading.errors).singleElement().asString().contains("newer format");
    }
}
