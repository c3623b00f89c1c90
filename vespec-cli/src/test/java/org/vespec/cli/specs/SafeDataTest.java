package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

/** The library sdt on written traffic. The fixed packets and SIDs were made with TCNOpen's SDTv2 library. */
class SafeDataTest {
    private static final Path ONE_PORT = Call.ROOT.resolve("specs/sdt.vespec");
    private static final long SID = 0xF4D36385L;
    private static final long CONSIST_SID = 0xB8BF41C6L;
    private static final long SECOND_SID = crc(0xFFFFFFFFL, "000003e9" + "00000002" + "00".repeat(24));

    /** The data of each packet is its number, and each one that a rule gets to see is a violation of Seen. */
    private static final String WATCHED = """
            import sdt;
            SafePort Brake{ Port: 0x120; Smi: 1000; SecondSmi: 1001; Version: 1; Period: 100ms; GuardCycles: 5; QuietCycles: 5; }
            Signals{ Number{ Port: 0x120; Offset: 0; Type: UNSIGNED16; } }
            each Seen: valid(Number) => Number > 999
            @violation{ print(Number); }
            """;

    @TempDir
    static Path folder;

    /** By division of polynomials, which shares nothing with the product's tables. */
    private static long crc(long start, String hex) {
        BigInteger rest = new BigInteger(hex, 16)
                .shiftLeft(32)
                .xor(BigInteger.valueOf(start).shiftLeft(4 * hex.length()));
        while (rest.bitLength() > 32) {
            rest = rest.xor(BigInteger.valueOf(0x1F4ACFB13L).shiftLeft(rest.bitLength() - 33));
        }
        return rest.longValue();
    }

    private static String secured(long sid, String data, int version, int counter) {
        String covered = String.format("%s%x0%02x", data, version, counter);
        return String.format("%s%08x", covered, crc(sid, covered));
    }

    private static String telegram(double time, String content) {
        int fcode = Integer.numberOfTrailingZeros(content.length() / 4);
        return String.format(Locale.ROOT, "%.3f 00%x120%n%1$.3f 20%s%n", time, fcode, content);
    }

    private static List<String> run(Path spec, String log, String... options) {
        return Verdicts.of(spec, Samples.write(folder.resolve("bus.log"), log), options)
                .reported();
    }

    @Test
    void thePublicLibrarysPacketsPass() {
        String log = telegram(0, "12341000D7DC2400")
                + telegram(0.064, "123410012370DF13")
                + telegram(0.128, "12341002CA292935");
        assertThat(run(ONE_PORT, log)).isEmpty();
        assertThat(run(ONE_PORT, log, "--set=Smi=1001"))
                .first()
                .asString()
                .startsWith("SafeCrc: violation at packet 2");
    }

    @ParameterizedTest
    @CsvSource({"2", "10", "26"})
    void consistAndTopographyEnterTheSidAtEachSize(int dataBytes) {
        String log = telegram(0, secured(CONSIST_SID, "a5".repeat(dataBytes), 1, 0));
        assertThat(run(ONE_PORT, log, "--set=Consist=\"CONSIST1\"", "--set=Topography=7"))
                .isEmpty();
        assertThat(run(ONE_PORT, log)).containsExactly("SafeCrc: violation at packet 2, origin 2");
    }

    /**
     * One step a period. A number is a good packet's counter; b marks the second sender, x a bad CRC, v another version. A dash
     * is no reply, "lost" a marked loss, "noise" a damaged reply, and "again" the packet before. The last column has the steps
     * whose data is believed.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    254 255 0 1                    |                     | 1 2 3
                    5 again 6 again 9              |                     | 2 2 4
                    5 6 10 again 11                | Counter             | 1 4
                    5 6 5 6                        | Counter             | 1 3
                    5 6 6 6 7                      |                     | 1 2 3 4
                    5 6 6 6 6 7                    | Fresh               | 1 2 3 4
                    5 6 6 6 6 6 6 7                | Fresh               | 1 2 3 4
                    5 6 6 - - 7                    | Fresh               | 1 2
                    5 6 6 lost - 7                 |                     | 1 2
                    5 6 - - 9                      |                     | 1 4
                    5 6 - - - 10 11                | Alive               | 1 6
                    5 6 - - lost 10 11             |                     | 1 6
                    5 6 noise noise noise 10 11    |                     | 1 6
                    5 6 lost - - - - - -           | Alive               | 1
                    5 6 lost 30 31                 | Counter             | 1 4
                    5 6 7v 8v 9                    | Version             | 1 4
                    5 6 7x again 8                 | Crc                 | 1 4
                    5 6x 7 8x 9 10 11 12 13 14     | Crc Crc Channel     | 2 9
                    5 6x 7 8 9 10 11 12x 13        | Crc Crc             | 2 3 4 5 6 8
                    5 6 90b 91b                    |                     | 1 3
                    5 6 90b 91b 7 8                | OneSender           | 1 3
                    5 90b 91b 92b 93b 94b 95b 7 8  |                     | 2 3 4 5 6 8
                    5 6 short 7                    | Size                | 1 3
                    """)
    void judgesAsAReceiverWould(String steps, String broken, String believed) {
        StringBuilder log = new StringBuilder();
        String content = "";
        int number = 0;
        for (String step : steps.split(" ")) {
            double time = number / 10.0;
            if (Character.isDigit(step.charAt(0))) {
                long sid = step.endsWith("b") ? SECOND_SID : step.endsWith("x") ? 1 : SID;
                content = secured(
                        sid,
                        String.format("%04x", number),
                        step.endsWith("v") ? 2 : 1,
                        Integer.parseInt(step.replaceAll("\\D", "")));
            }
            log.append(
                    switch (step) {
                        case "-" -> time + " 002120\n";
                        case "lost" -> time + " 029110\n";
                        case "noise" -> time + " 002120\n" + time + " 210000\n";
                        case "short" -> telegram(time, "00000000");
                        default -> telegram(time, content);
                    });
            number++;
        }
        List<String> rules = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (String line : run(Samples.write(folder.resolve("watched.vespec"), WATCHED), log.toString())) {
            if (line.startsWith("Brake")) {
                rules.add(line.substring("Brake".length(), line.indexOf(':')));
            } else if (line.startsWith("Seen: prints ")) {
                seen.add(line.substring("Seen: prints ".length()));
            }
        }
        assertThat(String.join(" ", rules)).isEqualTo(broken == null ? "" : broken);
        assertThat(String.join(" ", seen)).isEqualTo(believed);
    }

    @Test
    void theSignalsOfASilentPortTimeOut() {
        Path spec = Samples.write(folder.resolve("silent.vespec"), """
                import sdt;
                SafePort Brake{ Port: 0x120; Smi: 1000; Version: 1; Period: 64ms; }
                Signals{ Pressure{ Port: 0x120; Offset: 0; Type: UNSIGNED16; } }
                require Low: always Pressure < 100 tolerate 300ms;
                """);
        String log = telegram(0, "12341000D7DC2400") + telegram(0.064, "123410012370DF13") + "9.0 009110\n";
        assertThat(run(spec, log)).containsExactly("BrakeAlive: violation at packet 5, origin 4");
    }

    private static Path listed(String list, String spec) {
        Samples.write(folder.resolve("list.csv"), list.replace("/", "\n"));
        return Samples.write(folder.resolve("listed.vespec"), spec);
    }

    @Test
    void aListDeclaresPortsWithConstantsOfTheSpec() {
        Path spec = listed(
                "Name;Port;Offset;Type;SMI (hex);UDV;Cycle (ms);Safe name/A;0x120;0;U8;;;;/spare;0x120;8;U8;3E8;1;64;Brake/B;0x121;0;U8;FFFFFFFE;2;1024;/C;0x122;0;U8;;;32;",
                """
                import sdt;
                Constants{ Unit = "OTHER"; }
                import "list.csv" { Bits: Offset; Columns: SafePeriod = "Cycle (ms)"; Safe: Consist = Unit, Topography = 7, Version = 9; }
                """);
        String log = telegram(0, secured(CONSIST_SID, "1234", 1, 0)) + "0.2 009110\n0.3 009110\n";
        assertThat(run(spec, log, "--set=Unit=\"CONSIST1\""))
                .containsExactly("BrakeAlive: violation at packet 4, origin 2");
        assertThat(Call.vespec("replay", spec, folder.resolve("bus.log")).out())
                .contains("BrakeCrc: violation", "Safe0x121Crc")
                .doesNotContain("0x122", "OneSender");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    A,1,0,U8,7,1,8ms/B,1,8,U8,8,,    | import sdt; | 2 | row 3: the SMI is '8', but row 2 has '7' for the same port
                    A,1,0,U8,3E8,1,8ms               | import sdt; | 2 | the SMI must be a whole number
                    A,1,0,U8,7,16,8ms                | import sdt; | 2 | must be a whole number from 1 to 15
                    A,1,0,U8,7,1,8                   | import sdt; | 2 | the period must be a time
                    A,1,0,U8,7,1,                    | import sdt; | 2 | Period
                    A,1,0,U8,,1,8ms                  | import sdt; | 0 | this port has no SMI
                    A,1,0,U8,none,?,?                | import mvb; | 0 | the safe ports of this list are not checked
                    """)
    void aListIsNeverMisreadInSilence(String rows, String library, int status, String message) {
        Call call = Call.vespec(
                "check",
                listed(
                        "Name,Port,Offset,Type,SMI,Safe version,Safe period/" + rows,
                        library + " import \"list.csv\" { Bits: Offset; }"));
        assertThat(call.err()).contains("list.csv:", message);
        assertThat(call.status()).isEqualTo(status);
    }
}
