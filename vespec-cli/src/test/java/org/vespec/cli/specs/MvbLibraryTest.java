package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MvbLibraryTest {
    @TempDir
    static Path folder;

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
