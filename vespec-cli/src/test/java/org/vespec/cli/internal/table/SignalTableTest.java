package org.vespec.cli.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;

/** Signal tables as input. In the tables here, a ¶ ends a row. */
class SignalTableTest {
    private static final String PLAIN =
            "time,Speed,Traction,Door¶0,0,0,Open¶0.5,,1,Closed¶1,5.01,,¶1.1,,,Open¶1.5,,0,1¶2,5,,¶";

    @TempDir
    static Path folder;

    private static Path spec;

    @BeforeAll
    static void writeSpec() throws IOException {
        spec = Files.writeString(folder.resolve("doors.vespec"), """
                import mvb;
                Signals{
                  Speed{ Port: 0x101; Offset: 0; Type: UNSIGNED16; Scale: 0.01; Unit: "km/h"; }
                  Traction{ Port: 0x101; Offset: 16; Type: BOOLEAN1; }
                  Door{ Port: 0x210; Offset: 0; Type: ENUM8; Values: Closed = 0, Open = 1; }
                  Größe{ Port: 0x210; Offset: 8; Type: UNSIGNED16; }
                  Data{ Port: 0x210; Offset: 24; Type: UNSIGNED8; }
                }
                require Shut: while Speed > 5 then Door == Closed tolerate 200ms;
                each Whole: !Damaged
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            UTF-8        # time,Speed,Traction,Door¶0,0,0,Open¶0.5,,1,Closed¶1,5.01,,¶1.1,,,Open¶1.5,,0,1¶2,5,,¶
            windows-1252 # Fahrt 3¶¶Zeit [ms];SPEED (km/h);Traction;Door;Größe¶0;0;FALSCH;open¶500;;WAHR;0¶1000;5,01¶1100;;;1¶1500;;0;1¶2000;5¶Summe;10
            UTF-16       # t|Speed|Traction|Door¶ms|km/h||¶0|0|false|Open¶500|-|TRUE|Closed¶1 000|501e-2¶1100|||0x1¶1500||0.0|1¶2000|5 km/h
            UTF-8        # Door;Traction;Speed;Date;Time¶Open;0;0;31.05.2024;23:59:59¶0;1;;31.05.2024;23:59:59,5¶;;5,01;1.6.2024;0:00:00¶1;;;1.6.2024;0:00:00,1¶1;0;;1.6.2024;0:00:00,5¶;;5;1.6.2024;0:00:01
            UTF-8        # time,Speed,Traction,Door,Größe¶,-,,-,-¶5/31/2024 11:59:59 PM,0,0,1,"1,200"¶5/31/2024 11:59:59.5 PM,,1,0¶6/1/2024 12:00:00 AM,5.01¶1 Jun 2024 0:00:00.1,,,1¶2024/6/1 00:00:00.5,,0,1¶6/1/2024 0:00:01,5
            UTF-8        # time [d];Speed;Traction;Door¶45443,5;0;0;1¶45443,500005787;;1;0¶45443,5000115741;5,01¶45443,5000127315;;;1¶45443,5000173611;;0;1¶45443,5000231481;5
            UTF-8        # Uhrzeit;Speed;Traction;Door¶23:59:59;0;0;1¶23:59:59.5;;1;0¶0:00:00;5.010¶0:00:00.1;;;1¶0:00:00.5;;0;1¶0:00:01;5.00
            """)
    void aTableReadsTheSameHoweverItWasSaved(String charset, String table) throws IOException {
        assertShutFails(replay(write(table, Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exceljs", "libreoffice"})
    void theWorkbooksOfOtherToolsAreRead(String tool) {
        Call call = replay(Path.of("src/test/resources/tables/run-by-" + tool + ".xlsx"));

        assertShutFails(call);
        assertThat(call.records("violation").get(0).path("time").asText()).startsWith("1717165801.");
    }

    @Test
    void aTableMayBePackedOrPiped() throws IOException {
        byte[] table = PLAIN.replace('¶', '\n').getBytes(UTF_8);
        Path packed = folder.resolve("table.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(table);
        }
        byte[] workbook = Files.readAllBytes(Path.of("src/test/resources/tables/run-by-exceljs.xlsx"));

        assertShutFails(replay(packed));
        assertShutFails(Call.with(table, Call.ENVIRONMENT, "replay", spec, "-", "--format", "jsonl"));
        assertShutFails(Call.with(workbook, Call.ENVIRONMENT, "replay", spec, "-", "--format", "jsonl"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            time;Speed¶0;fast                # :2: error: cell B2: Speed cannot be 'fast'
            time;Door¶0;Ajar                 # cell B2: Door cannot be 'Ajar'; write Closed, Open
            time;Door¶0;1,5                  # Door cannot be '1,5'
            time;Door¶0;4294967297           # Door cannot be '4294967297'
            time;Traction¶0;2                # Traction cannot be '2'
            time;Speed¶0;1.200               # could set off decimals or thousands
            time;Speed¶0;5 mph               # write a number in km/h
            time;Speed [m/s]¶0;1             # cell B1: the column is in 'm/s', but Speed is in 'km/h'
            time [ticks];Speed¶0;1           # the unit of 'time [ticks]' is not known
            time;Speed;speed¶0;1;2           # cell C1: the column B holds Speed already
            time,Speed¶0,1,5                 # the row has more cells than there are headings
            time;Speed¶0;1¶;2                # cell A3: the time is missing
            time;Speed¶-1;1                  # is negative
            time;Speed¶01/02/2024 10:00:00;1 # could have its day or its month first
            time;Speed¶45443,604167;1¶45443,604178;2 # head the column 'time [s]' or 'time [d]'
            time;Speed¶9;1¶2;1               # cell A3: the time goes back
            """)
    void whatCannotBeReadIsNamed(String table, String message) throws IOException {
        Call call = replay(write(table, UTF_8));

        assertThat(call.err()).contains(message);
        assertThat(call.status()).isEqualTo(2);
    }

    @Test
    void anInvalidOrUnreadableCellEndsTheValueBeforeIt() throws IOException {
        for (String cell : List.of("invalid", "NaN", "n/a", "fast")) {
            Call call = replay(write("time;Speed;Door¶0;9;Open¶0,1;" + cell + "¶1;0;Closed", UTF_8));

            assertThat(call.records("violation")).as(cell).isEmpty();
            assertThat(call.summary().path("packets").asInt()).isEqualTo(3);
        }
    }

    @Test
    void aMisspeltHeadingIsNoPass() throws IOException {
        Call call = replay(write(PLAIN.replace("Door", "Dor"), UTF_8));

        assertThat(call.err()).contains("'Dor' (did you mean 'Door'?)");
        assertThat(call.summary().at("/properties/0/result").asText()).isEqualTo("untested");
        assertThat(call.summary().at("/properties/0/why").asText()).contains("Door");
    }

    @Test
    void aFirstColumnThatIsNotHeadedAsATimeIsNamed() throws IOException {
        assertThat(replay(write("Sample,Speed¶1,3¶", UTF_8)).err()).contains("'Sample' is taken for the time");
        assertThat(replay(write("Sample,Elapsed [ms],Speed¶1,100,3¶", UTF_8))
                        .summary()
                        .path("start")
                        .asText())
                .isEqualTo("0.100000000");
    }

    @Test
    void aLogWhoseHeadingIsAlsoASignalStaysALog() throws IOException {
        Call call = replay(write("time,Data¶0.1,010210¶", UTF_8));

        assertThat(call.records("violation"))
                .extracting(verdict -> verdict.path("property").asText())
                .containsExactly("Whole");
    }

    @Test
    void explanationsAndReportsShowRowsAndNoFrames() throws IOException {
        Path report = folder.resolve("table.html");

        Call call = Call.vespec("replay", spec, write(PLAIN, UTF_8), "--explain", "--report", report);

        assertThat(call.status()).as(call.err()).isEqualTo(1);
        assertThat(call.out()).contains("Speed = 5.01").doesNotContain("poll", "00 00");
        assertThat(Files.readString(report)).contains("signal table").doesNotContain("poll of");
    }

    @Test
    void aCampaignMayMixTablesAndRecordings() throws IOException {
        Path log = Files.writeString(folder.resolve("healthy.log"), "0.1 000210\n");

        Call call = Call.vespec("replay", spec, write(PLAIN, UTF_8), log, "--independent", "--format", "jsonl");

        assertThat(call.records("violation")).hasSize(1);
        assertThat(call.status()).as(call.err()).isEqualTo(1);
    }

    private static void assertShutFails(Call call) {
        assertThat(call.err()).isEmpty();
        assertThat(call.records("violation"))
                .extracting(verdict -> verdict.path("origin").asInt())
                .containsExactly(4);
        assertThat(call.summary().path("packets").asInt()).isEqualTo(6);
        assertThat(call.summary().at("/properties/1/result").asText()).isEqualTo("untested");
    }

    private static Call replay(Path table) {
        return Call.vespec("replay", spec, table, "--format", "jsonl");
    }

    private static Path write(String table, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), table.replace('¶', '\n'), charset);
    }
}
