package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Reading;

/** The layouts in which analysers, loggers and spreadsheets write the same traffic. In the tables, / ends a line. */
class LayoutsTest {
    private static final List<String> TRAFFIC =
            List.of("11201000000 00034c", "11201000000 200132", "11265000000 00034c", "11265000000 200232");

    private static Reading read(String text) {
        return Reading.of(text.replace('/', '\n').replace('~', '\t'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time [ms];Data/11201;00034c/11201;200132/11265,0;00034c/11265;200232",
                "Recorded at 10 s intervals/time_us,frame/11201000,00034c/11201000,200132/11265000,00034c/11265000,200232",
                "Zeit (\u00b5s)~Daten/11201000~00034c/11201000~200132/11265000~00034c/11265000~200232",
                "Time;Data/ms;hex/11201;00034c/11201;200132/11265;00034c/11265;200232",
                "# time [ms],data/11201,00034c/11201,200132/11265,00034c/11265,200232",
                "Recording time: 500 ms/11.201 00034c/11.201 200132/11.265 00034c/11.265 200232",
                "11,2010 00 03 4c/11,2010 20 01 32/11,2650 00 03 4c/11,2650 20 02 32",
                "11,201 00034c/11,201 200132/11,265 00034c/11,265 200232",
                "11.201,034c,0132/11.265,034c,0232",
                "t (ms);master;slave/11201;034c;0132/11265;034c;0232",
                "Time;F-code;Address;Data/11,201;0;0x34C;01 32/11,265;0;0x34C;02 32",
                "No.,Line,Port,Timestamp [us],Data,Status/1,A,34c,11201000,0132,OK/2,A,34c,11265000,0232,OK",
                "Type~FCode~Addr (dec)~Time~Payload/PD~F0~844~00:00:11.201~0x01 0x32/PD~F0~844~0:00:11.265~0x02 0x32",
            })
    void givesTheSamePackets(String text) {
        for (Reading reading : List.of(
                read(text),
                Reading.inPieces(text.replace('/', '\n').replace('~', '\t').getBytes(UTF_8), 1))) {
            assertThat(reading.errors).isEmpty();
            assertThat(reading.packets).isEqualTo(TRAFFIC);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time [ticks];Data/5;00034c                                      | not s, ms, us or ns
            Time [10 ms];Data/5;00034c                                      | not s, ms, us or ns
            11,2010 0003 4c00                                               | decimal comma
            11,20 00 03 4c/11,20 20 01 32/11,26 00 03 4c/11,26 20 02 32     | decimal comma
            Time,Address,Data/1,0x1000,0132                                 | not an address
            Time,Address,Data/1,0x100,013233                                | no column for the F-code
            """)
    void whatIsInDoubtIsRefused(String text, String reason) {
        Reading reading = read(text);
        assertThat(reading.packets).isEmpty();
        assertThat(reading.errors).isNotEmpty().allMatch(error -> error.contains(reason));
    }

    @Test
    void wholeSecondsBeforeSpacedBytesStayAColumn() {
        assertThat(read("11,00 03 4c/12,20 01 32").packets).containsExactly("11000000000 00034c", "12000000000 200132");
    }

    @Test
    void aStrayFirstLineDoesNotDecideWhetherAFileHasTimes() {
        Reading reading = read("ff/11.201 00034c/11.201 200132/11.265 00034c/11.265 200232");
        assertThat(reading.packets).isEqualTo(TRAFFIC);
        assertThat(reading.errors).singleElement().asString().startsWith("in:1: ");
    }

    @Test
    void telegramsWithoutCheckOctetsAreKnownByALateReply() {
        Reading reading = read("1.0,9110,/".repeat(300) + "1.0,034c,0132");
        assertThat(reading.packets).startsWith("1000000000 009110").endsWith("1000000000 200132");
        assertThat(reading.input().blindSpots()).contains("damaged frames");
    }

    @Test
    void anExportKeepsLinesFaultsAndUnansweredPolls() {
        Reading reading = read(
                "Time,F-code,Address,Data,Line,Status/1,15,0x12,,A,timeout/1,1,0x13,01020304,B,CRC error/1,9,0x110,-,A,");
        assertThat(reading.packets)
                .containsExactly(
                        "1000000000 00f012", "1000000000 101013", "1000000000 3101020304", "1000000000 009110");
    }

    @Test
    void timesOfDayCrossMidnight() {
        Reading reading = read("Time,Port,Data/23:59:59.9,0x1,0132/00:00:00.1,0x1,0132");
        assertThat(reading.packets).contains("86399900000000 000001", "86400100000000 000001");
    }

    @Test
    void decimalDataIsNotTakenForHex() {
        Reading reading = read("Time;Port;Data (dec)/0.1;0x101;18 52");
        assertThat(reading.packets).isEmpty();
        assertThat(reading.errors).singleElement().asString().contains("export it as hex");
    }

    @Test
    void rowsThatMayBeUnansweredPollsDrawANotice() {
        assertThat(read("0.1,0101,/0.2,0101,/0.3,0101,").notices)
                .singleElement()
                .asString()
                .contains("--input-format csv");
    }

    @ParameterizedTest
    @CsvSource({"2024-05-31, 1717165812, 0", "31.05.2024, 1717165812, 0", "05-31-24, 52212, 1"})
    void aDateIsReadOrSaidToBeLeftOut(String date, long seconds, int notices) {
        Reading reading = read("Date,Time,Port,Data/" + date + ",14:30:12,0x34c,0132");
        assertThat(reading.packets).startsWith(seconds + "000000000 00034c");
        assertThat(reading.notices).hasSize(notices);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "#REF!", "\uff11.0"})
    void aFirstRowWithABadTimeIsNotDroppedInSilence(String time) {
        Reading reading = read("Time,Data/" + time + ",00034c/1.0,200132");
        assertThat(reading.packets).hasSize(1);
        assertThat(String.join("", reading.errors) + String.join("", reading.notices))
                .startsWith("in:2: ");
    }

    @Test
    void addressesThatMayBeHexDrawANotice() {
        assertThat(read("Time,Address,Data/1,844,0132").notices)
                .singleElement()
                .asString()
                .contains("Address (hex)");
    }

    @Test
    void theSnapshotsOfALoggerArePutInOrderOfTimeAndTheirGapsAreLosses() {
        Reading reading = read(
                "Dump #,Address (hex),Last Update - TimeSinceStart (us),Data (hex),FCode (dec),Updates (dec),2023-01-02 15:04:05/"
                        + "0,10,900,0001,0,1/0,a0,700,0002,0,1/1,10,900,0001,0,0/1,a0,1800,0003,0,4");
        assertThat(reading.errors).isEmpty();
        assertThat(reading.packets)
                .containsExactly(
                        "700000 0000a0",
                        "700000 200002",
                        "900000 000010",
                        "900000 200001",
                        "1800000 0200a0",
                        "1800000 200003");
        assertThat(reading.counts).containsEntry("telegrams lost between the logger's snapshots", 3L);
    }
}
