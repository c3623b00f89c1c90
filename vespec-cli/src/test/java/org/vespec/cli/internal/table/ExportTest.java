package org.vespec.cli.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.cli.internal.Call;

class ExportTest {
    private static final String SIGNALS = """
            import mvb;
            Signals{
              Speed{ Port: 0x101; Offset: 0; Type: UNSIGNED16; Scale: 0.01; Unit: "km/h"; Check: 16; Timeout: 250ms; }
              DoorOpen{ Port: 0x210; Offset: 0; Type: BOOLEAN1; }
              DoorMode{ Port: 0x210; Offset: 4; Type: ENUM4; Values: Off = 0, On = 1; }
              Label{ Port: 0x210; Offset: 8; Type: CHARACTER8[3]; }
            }
            """;
    private static final String LOG = """
            0.04999 001101
            0.05 20 01f5 40 00
            0.14999 001210
            0.15 20 81 3d3100
            0.24999 001101
            0.25 20 0000 00 00
            0.34999 001210
            0.35 20 07 000000
            0.44999 001101
            0.45 20 2710 40 00
            0.80 001999
            """;

    @TempDir
    Path folder;

    private Path spec;
    private Path log;

    @BeforeEach
    void writeInputs() throws IOException {
        spec = Files.writeString(folder.resolve("train.vespec"), SIGNALS);
        log = Files.writeString(folder.resolve("run.log"), LOG);
    }

    @Test
    void thereIsARowForEachPacketThatCarriesASignal() {
        assertThat(export().out()).isEqualTo("""
                time,Speed,DoorOpen,DoorMode,Label
                0.050000000,5.01,,,
                0.150000000,,true,On,"'=1"
                0.250000000,invalid,,,
                0.350000000,,false,7,\"\"\"\"\"\"
                0.450000000,100,,,
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            --signals Door?ode,Speed --from 0.1 --to 0.25 # time,DoorMode,Speed 0.150000000,On, 0.250000000,,invalid
            --signals Door* --to 0.2                      # time,DoorOpen,DoorMode 0.150000000,true,On
            --signals 0x101 --to 0.1 --decimal-comma      # \uFEFFtime;Speed 0,050000000;5,01
            --signals Speed,DoorOpen --every 200ms        # time,Speed,DoorOpen 0.200000000,5.01,true 0.400000000,invalid,false 0.600000000,100,false 0.800000000,invalid,false
            --signals DoorOpen --every 50ms --from 0.3 --to 0.36 # time,DoorOpen 0.300000000,true 0.350000000,false
            """)
    void optionsChooseColumnsAndRows(String options, String lines) {
        assertThat(export((Object[]) options.split(" ")).out().lines()).containsExactly(lines.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            out.csv  # --signals Sped # did you mean 'Speed'?
            out.csv  # --from 5       # no row lies in the chosen time
            out.xls  # --to 1         # a signal table is a .csv or .xlsx file
            out.xlsx # --every 100ns  # more than the 1,048,576 rows that a sheet holds
            """)
    void aRefusalLeavesNoFile(String name, String options, String message) throws IOException {
        Call call = Call.vespec(
                "export", spec, log, "-o", folder.resolve(name), options.split(" ")[0], options.split(" ")[1]);

        assertThat(call.err()).contains(message);
        assertThat(call.status()).isEqualTo(2);
        try (var files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(spec, log);
        }
    }

    @Test
    void checkPrintsTheSignalsAsUnderstood() {
        assertThat(Call.vespec("check", "--signals", spec)
                        .out()
                        .replace(spec.toString(), "SPEC")
                        .replaceAll(" +", " "))
                .contains("Speed 0x101 0 0-1 UNSIGNED16 0.01 km/h SPEC:3 check at offset 16; timeout 250 ms")
                .contains("DoorMode 0x210 4 0 & 0x0F UNSIGNED4 SPEC:5 Off = 0, On = 1")
                .endsWith("4 signals in 2 ports.\n");
    }

    @Test
    void anEarlierExportIsReplacedButNoOtherTable() throws IOException {
        Path typed = Files.writeString(folder.resolve("typed.csv"), "time,Speed\n0,5\n");
        Path foreign =
                Files.copy(Path.of("src/test/resources/tables/run-by-libreoffice.xlsx"), folder.resolve("mine.xlsx"));

        for (String name : List.of("out.csv", "out.csv", "out.xlsx", "out.xlsx")) {
            assertThat(Call.vespec("export", spec, log, "-o", folder.resolve(name))
                            .status())
                    .isZero();
        }
        assertThat(Call.vespec("export", spec, log, "-o", typed).err()).contains("is not replaced");
        assertThat(Call.vespec("export", spec, log, "-o", foreign).err()).contains("is not replaced");
    }

    @ParameterizedTest
    @CsvSource({"1, 0, t.csv,", "2, 1717165800, t.csv, --decimal-comma", "3, 0, t.xlsx,", "4, 1717165800, t.xlsx,"})
    void anExportReplaysToTheViolationsOfItsRecording(long seed, long start, String name, String option)
            throws IOException {
        Files.writeString(spec, """
                import mvb;
                Signals{
                  Speed{ Port: 1; Offset: 0; Type: INTEGER8; Scale: 0.125; Bias: 1.1; Check: 8; }
                  Open{ Port: 1; Offset: 10; Type: ANTIVALENT2; Timeout: 40ms; }
                  Page{ Port: 1; Offset: 14; Type: ENUM2; Values: Idle = 0, Heat = 2; }
                  Temp{ Port: 1; Offset: 16; Type: BIPOLAR2.16; When: Page == Heat; }
                  Flow{ Port: 2; Offset: 0; Type: REAL32; }
                  Count{ Port: 2; Offset: 32; Type: UNSIGNED64; }
                  Stamp{ Port: 2; Offset: 96; Type: TIMEDATE48; }
                  Exact{ Port: 2; Offset: 144; Type: REAL64; }
                }
                each Steady: abs(Speed - previous(Speed)) <= 12.5
                each Flows: Flow <= 0.1 \\/ Exact > 1
                each Counts: Count > 9000000000000000000 \\/ Stamp > 2000000000.5
                each Shuts: Open => <>[0ms, 30ms] !Open
                require Warm: while Temp > 50 then Flow > 0 tolerate 15ms;
                require Slows: when Open then Speed < initial(Speed) within 25ms unless Page == Idle;
                require Pages: Page goes Idle -> 1 -> Heat -> Idle;
                """);
        Random random = new Random(seed);
        StringBuilder recording = new StringBuilder();
        long time = start * 1_000_000_000L;
        for (int telegram = 0; telegram < 1500; telegram++) {
            int port = 1 + random.nextInt(telegram < 1490 ? 3 : 2);
            byte[] data = new byte[port == 2 ? 32 : 4];
            random.nextBytes(data);
            time += 100_000 + random.nextInt(12_000_000);
            recording.append("%d.%09d 00%d00%d%n"
                    .formatted(time / 1_000_000_000, time % 1_000_000_000, port == 2 ? 4 : 1, port));
            time += 26_001;
            recording.append("%d.%09d 20%s%n"
                    .formatted(
                            time / 1_000_000_000,
                            time % 1_000_000_000,
                            HexFormat.of().formatHex(data)));
        }
        Files.writeString(log, recording);
        Path table = folder.resolve(name);
        Call.vespec("export", spec, log, "-o", table, option == null ? "--from=0" : option);

        List<String> ofRecording = violations(log);

        assertThat(ofRecording.stream().map(line -> line.split(" ")[0]).distinct())
                .hasSize(7);
        assertThat(violations(table)).containsExactlyInAnyOrderElementsOf(ofRecording);
    }

    /** Each as its rule and the time of its origin, since packets are numbered otherwise in a table. */
    private List<String> violations(Path input) throws IOException {
        Path csv = folder.resolve("violations.csv");
        Call call = Call.vespec("replay", spec, input, "--summary", "--csv", csv);
        assertThat(call.status()).as(call.err()).isEqualTo(1);
        List<String> lines = Files.readAllLines(csv);
        int originTime = List.of(lines.get(0).split(",")).indexOf("origin_time");
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",")[0] + " " + line.split(",")[originTime])
                .toList();
    }

    private Call export(Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("export", spec, log, "-o", "-"));
        arguments.addAll(List.of(options));
        Call call = Call.vespec(arguments.toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return call;
    }
}
