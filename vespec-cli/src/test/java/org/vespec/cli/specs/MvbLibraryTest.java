package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MvbLibraryTest {
    @TempDir
    static Path folder;

    /** The last column lists the replies that count, as address=value. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            two telegrams           | 0 M 0001, 26 S 0007, 52 M 0002, 78 S 0008         | 1=7 2=8
            one time a telegram     | 0 M 0001, 0 S 0007, 52 M 0002, 52 S 0008          | 1=7 2=8
            start in mid-telegram   | 0 S 0007, 26 M 0002, 52 S 0008                    | 2=8
            second slave frame      | 0 M 0001, 26 S 0007, 52 S 0009                    | 1=7
            damaged poll            | 0 M 0001, 30 MD 0002, 56 S 0008                   | ''
            short poll              | 0 M 0001, 30 M 02, 56 S 0008                      | ''
            damaged reply           | 0 M 0001, 26 SD 0007, 52 S 0009                   | ''
            loss before the reply   | 0 M 0001, 26 SL 0007                              | ''
            loss before the poll    | 0 ML 0001, 26 S 0007                              | 1=7
            poll lost without a flag | 0 M 0001, 91 S 0008                              | ''
            reply at the time-out   | 0 M 0001, 64.7 S 0007                             | 1=7
            wrong size              | 0 M 0001, 26 S 00070000                           | ''
            both lines              | 0 M 0001, 1 MB 0001, 26 S 0007, 27 SB 0007, 52 MB 0001, 53 M 0001, 78 SB 0008, 79 S 0008 | 1=7 1=8
            both lines, by telegram | 0 M 0001, 0 S 0007, 1 MB 0001, 1 SB 0007          | 1=7
            line A damaged          | 0 MD 0003, 1 MB 0001, 26 SD 0009, 27 SB 0007      | 1=7
            line B damaged          | 0 M 0001, 1 MBD 0003, 26 S 0007, 27 SBD 0009      | 1=7
            reply on one line only  | 0 M 0001, 1 MB 0001, 27 SB 0007                   | 1=7
            change of line          | 0 M 0001, 26 S 0007, 52 MB 0001, 78 SB 0007       | 1=7 1=7
            damaged poll on line B  | 0 M 0001, 30 MBD 0002, 56 SB 0008                 | ''
            """)
    void onlyASoundReplyToAKnownPollCounts(String situation, String frames, String replies) throws IOException {
        assertThat(String.join(" ", printed("IsPortData", "Address + \"=\" + data[2]", frames)))
                .isEqualTo(replies);
    }

    @Test
    void statusBitsFollowTheirMasks() throws IOException {
        List<String> bits = List.of(("SpecialDevice Administrator Gateway MessageCapable ConfigurationKey>=2"
                        + " ConfigurationKey%2==1 CanBeMaster HoldsMastership LineATrusted RedundantLineDisturbed"
                        + " SystemDisturbed DeviceDisturbed ExtendedReplyDelay Forced NotReady false")
                .split(" "));
        StringBuilder word = new StringBuilder("\"\"");
        bits.forEach(bit -> word.append(" + (").append(bit).append(" ? 1 : 0)"));
        // Each position has its own pattern over these words, so no two can be swapped unseen.
        String frames = "0 M f001, 26 S 40fe, 52 M f001, 78 S 4f0e, 104 M f001, 130 S 7332, 156 M f001, 182 S 5554,"
                + " 208 M f001, 234 S 8f00";

        assertThat(printed("IsStatus", word.toString(), frames))
                .containsExactly(
                        "0100000011111110",
                        "0100111100001110",
                        "0111001100110010",
                        "0101010101010100",
                        "1000000000000000");
    }

    @Test
    void theMessageHeaderIsTakenApart() throws IOException {
        String fields = "java.util.List.of(MessageMode, DestinationDevice, MessageProtocol, SourceDevice, MessageBytes,"
                + " FinalNode, FinalFunction, OriginNode, OriginFunction, TransportControl)";

        assertThat(printed("IsMessage", fields, "0 M c005, 26 S 11028203060708090a80" + "00".repeat(22)))
                .containsExactly("[1, 258, 8, 515, 6, 7, 8, 9, 10, 128]");
    }

    @Test
    void theReplyToAnOfferIsTakenApart() throws IOException {
        assertThat(printed("IsOfferReply", "OfferAccepted + \" \" + OfferKey", "0 M 8002, 26 S c001"))
                .containsExactly("true 16385");
    }

    private static List<String> printed(String when, String java, String frames) throws IOException {
        String text = "import mvb; each R when " + when + ": false @violation{ print(" + java + "); }";
        Path spec = Files.writeString(folder.resolve("spec.vespec"), text);
        return Verdicts.of(spec, Frames.write(folder, frames)).reported().stream()
                .filter(line -> line.startsWith("R: prints "))
                .map(line -> line.substring("R: prints ".length()))
                .toList();
    }
}
