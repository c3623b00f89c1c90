package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.cli.internal.Call;

class MvbLinkTest {
    @TempDir
    Path folder;

    /** The last column lists the violations, as rule@origin. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            healthy                 | 0 M 0001, 26 S 0007, 52 M 9110, 124 M c004, 196 M f005, 222 S 1080 | ''
            start in mid-telegram   | 0 S 0007, 26 M 0001, 52 S 0007                      | ''
            both lines              | 0 M 0001, 1 MB 0001, 26 S 0007, 27 SB 0007, 52 M 9110, 53 MB 9110 | ''
            one time a telegram     | 0 M 0001, 0 S 0007, 52 M 9110, 124 M 0001, 124 S 0007 | ''
            ports only, host times  | 0 M 0001, 0 S 0007, 16000 M 0002, 16000 S 0007, 32000 M 0001, 32000 S 0007 | ''
            flagged losses          | 0 M 0001, 500 ML 9110, 900 SL 0007, 9000 ML 9110, 9072 M 9110 | ''
            collision after event   | 0 M 9110, 26 SD 00, 60 M d001, 86 S c005            | ''
            orphan reply            | 0 M 0001, 26 S 0007, 52 S 0007, 78 M 0001, 104 S 0007 | Solicited@3
            lost reply              | 0 M 0001, 72 M 0002, 98 S 0007, 124 M 0001, 150 S 0007 | Answered@1
            two lost replies        | 0 M 0001, 72 M 0002, 144 M 9110                     | Answered@1 Answered@2
            short reply             | 0 M 1001, 26 S 0007, 52 M 1001, 78 S 00070000       | ReplySize@2
            long status             | 0 M f001, 26 S 00070000                             | ReplySize@2
            long poll               | 0 M 911000                                          | PollSize@1
            reply after 5 us        | 0 M 0001, 27 S 0007                                 | ''
            reply after 6.4 us      | 0 M 0001, 28.4 S 0007                               | ReplyPrompt@2
            reply after 44 us       | 0 M 0001, 66 S 0007                                 | ReplyPrompt@2 ReplyInTime@2
            reserved F-codes        | 0 M 5001, 72 M 7001, 144 M 8001, 216 M b001         | KnownFcode@1 KnownFcode@2 KnownFcode@4
            damaged poll            | 0 M 9110, 72 MD 5001, 98 S 0007, 124 M 9110         | Undamaged@2
            damaged reply           | 0 M 0001, 26 SD 00, 52 M 0001, 78 S 0007            | Undamaged@2
            one line damaged        | 0 M 0001, 1 MBD 0003, 26 SD 0009, 27 SB 0007        | Undamaged@2 Undamaged@3
            silence                 | 0 M 9110, 72 M 9110, 1700 M 9110, 1772 M 9110       | NoSilence@2
            outage of the recorder  | 0 M 0001, 26 S 0007, 3000000 ML 0001, 3000026 S 0007 | ''
            dead port beside a loss | 0 M 0001, 0 S 0007, 2000000 M 0002, 2000000 S 0007, 2200000 ML 0002, 2200000 S 0007 | PortAlive@2
            one poll missed         | 0 M 0001, 0 S 0007, 2048400 M 0001, 2048400 S 0007  | ''
            dead port               | 0 M 0001, 0 S 0007, 2200000 M 0002, 2200000 S 0007  | PortAlive@2
            resized port            | 0 M 0001, 26 S 0007, 52 M 1001, 78 S 00070000       | PortSize@3
            """)
    void eachFaultBreaksTheRuleMeantForIt(String situation, String frames, String violations) throws IOException {
        Verdicts verdicts = Verdicts.of(Call.ROOT.resolve("specs/mvb-link.vespec"), Frames.write(folder, frames));

        String found = verdicts.reported().stream()
                .filter(line -> !line.contains(": prints "))
                .collect(Collectors.joining(" "))
                .replaceAll(": violation at packet \\d+, origin (\\d+)(, key \\d+)?", "@$1");
        assertThat(found).isEqualTo(violations);
        assertThat(verdicts.warnings()).isEmpty();
    }

    /** The clock of a live source may run on while its frames are lost, but a logic analyser goes on listening. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mvb-link       | 0        | # vespec:clock 1.05 | ''
            mvb-link       | 12000000 | # vespec:clock 1.05 | NoSilence
            mvb-link       | 12000000 | 1.05 029110         | ''
            mvb-link       | 12000000 | 6.00 029110         | NoSilence
            mvb-mastership | 0        | # vespec:clock 1.05 | ''
            mvb-mastership | 12000000 | # vespec:clock 1.05 | SomeMaster
            mvb-mastership | 12000000 | 1.05 029110         | ''
            """)
    void silenceIsCertainAtOnceInLineSamples(String spec, long rate, String end, String violated) throws IOException {
        Path log = Files.writeString(
                folder.resolve("line.log"), "# vespec:sample-rate " + rate + "\n1.0 009110\n" + end + "\n");

        assertThat(String.join(
                                " ",
                                Verdicts.of(Call.ROOT.resolve("specs/" + spec + ".vespec"), log)
                                        .reported())
                        .replaceAll(": violation.*", ""))
                .isEqualTo(violated);
    }

    @Test
    void aViolationNamesThePort() throws IOException {
        Path log = Frames.write(folder, "0 M 0101, 72 M 1002, 102 S 0007");

        assertThat(Verdicts.of(Call.ROOT.resolve("specs/mvb-link.vespec"), log).reported())
                .containsExactly(
                        "Answered: violation at packet 2, origin 1",
                        "Answered: prints port 0x101 did not answer",
                        "ReplySize: violation at packet 3, origin 3, key 2",
                        "ReplyPrompt: violation at packet 3, origin 3, key 2");
    }
}
