package org.vespec.cli.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.traffic.SampleTraffic.MS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.traffic.SampleTraffic;

class WhereTest {
    private static final Path LINK = SampleTraffic.replyRules();
    private static final String DEAD_PORTS = "0x103, 0x104, 0x105.";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** A minute of traffic in which a share of the replies is lost, and three ports stop answering. */
    private Path dying(double lost, long deathMillis) throws IOException {
        Random random = new Random(5);
        return SampleTraffic.healthy(60)
                .changing(
                        one -> random.nextDouble() < lost
                                || one.address() >= 0x103 && one.address() <= 0x105 && one.time() >= deathMillis * MS,
                        one -> one.withReply(new byte[0]))
                .write(folder.resolve("dying.log"));
    }

    private static String afterQuality(String out) {
        return out.replaceFirst("(?s)^Poor capture quality.*?\n\n", "");
    }

    private static List<String> groups(Path spec, Path log) {
        return vespec("replay", spec, log, "--format", "jsonl", "--explain", "--summary").records("group").stream()
                .map(group -> group.get("property").asText() + " "
                        + group.get("where").asText() + " " + group.get("violations"))
                .toList();
    }

    @Test
    void theFirstLinesNameTheDeadPortsAndTheTime() throws IOException {
        assertThat(vespec("replay", LINK, dying(0, 32_000)).out()).startsWith("""
                3 ports began to fail together, at 32.003000 s: 0x103, 0x104, 0x105.

                Where       Violations        Began         Last  Rules
                port 0x103         876  31.971026 s  59.971000 s  Answered, PortAlive
                port 0x104         439  31.940026 s  59.972000 s  Answered, PortAlive
                port 0x105         220  31.877026 s  59.909000 s  Answered, PortAlive

                Answered: violation at packet\
                """);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.02, 0.2})
    void strayLossesNeitherHideNorMisdateThem(double lost) throws IOException {
        String out = afterQuality(vespec("replay", LINK, dying(lost, 50_000)).out());
        Matcher first = Pattern.compile("3 ports began to fail together, at (\\S+) s: (.*)\n")
                .matcher(out);
        assertThat(first.lookingAt()).as(out).isTrue();
        assertThat(Double.parseDouble(first.group(1))).isBetween(49.7, 50.3);
        assertThat(first.group(2)).isEqualTo(DEAD_PORTS);
        assertThat(out.lines().skip(3).limit(3)).allMatch(row -> row.matches("port 0x10[345] .*"));
    }

    @Test
    void portsThatNeverAnswerFailFromTheStart() throws IOException {
        assertThat(vespec("replay", LINK, dying(0, 0)).out())
                .startsWith("3 ports fail from the start, at 0.003000 s: " + DEAD_PORTS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.02, 0.1})
    void strayLossesAloneAreNoOutbreak(double lost) throws IOException {
        assertThat(afterQuality(vespec("replay", LINK, dying(lost, 60_000)).out()))
                .matches("(?s)(No port stands out.*?)?Where.*")
                .doesNotContain("before it began");
    }

    @Test
    void portsThatAreReportedOnceEachAreDatedByTheLastReply() throws IOException {
        Path spec = file("alive.vespec", "import mvb; each Alive per Address when IsPortData: o[0s, 3s] true");
        assertThat(vespec("replay", spec, dying(0, 32_000)).out())
                .startsWith("3 ports began to fail together, at 31.971026 s: " + DEAD_PORTS);
    }

    @Test
    void aPipeIsNotKeptWaitingForTheTable() throws IOException {
        byte[] log = Files.readAllBytes(dying(0, 32_000));
        assertThat(Call.with(log, Call.ENVIRONMENT, "replay", LINK, "-").out())
                .startsWith("Answered: violation")
                .contains(DEAD_PORTS);
    }

    @Test
    void aRuleWithoutEachBlamesTheTelegramThatWasAtFault() throws IOException {
        Path spec = file("paper.vespec", """
                import mvb;
                Paired: [](IsPoll /\\ Fcode != 9 => o (IsSlave /\\ RightSize))
                @violation{ _RESET(); }
                Allowed: [](IsPoll => Fcode != 9)
                """);
        Path log = file("a.log", "000101\n000102\n200000\n000103\n20000000\n00f005\n009110\n");
        assertThat(groups(spec, log))
                .containsExactly(
                        "Paired port 0x101 1", "Paired port 0x103 1", "Paired device 0x005 1", "Allowed F-code 9 1");
    }

    @Test
    void aReplyIsNotBlamedOnAPollThatItDoesNotAnswer() throws IOException {
        Path spec = file("zero.vespec", "import mvb; each Zero: !IsSlave");
        // One reply on both lines, a third that answers nothing, and one after a loss.
        Path log = file("a.log", "000101\n100101\n200000\n300000\n200000\n000102\n220000\n");
        assertThat(groups(spec, log)).containsExactly("Zero port 0x101 2", "Zero  2");
    }

    @Test
    void aRuleOverSignalsIsPlacedAtTheirPorts() {
        assertThat(groups(Call.ROOT.resolve("specs/doors.vespec"), Call.ROOT.resolve("logs/doors.log")))
                .isNotEmpty()
                .allMatch(group -> group.startsWith("DoorsShut ports 0x101, 0x210 "));
    }

    @Test
    void otherTrafficHasKeysButNoPorts() throws IOException {
        Path spec = Samples.specFile("each Small per Level: Level < 5\neach Quiet: !High");
        assertThat(groups(spec, file("a.log", "07\n09\n07\n01\n")))
                .containsExactly("Small Level = 7 2", "Small Level = 9 1", "Quiet  1");
    }

    @Test
    void severalKeysAreNamedEachWithItsValue() throws IOException {
        Path spec = file("two.vespec", """
        Vars{ Shared{ From{ Type: Integer; StartPos: 0; Length: 8; } To{ Type: Integer; StartPos: 8; Length: 8; } } }
        each Apart per From, To: From != To
        """);

        assertThat(groups(spec, file("a.log", "0404\n"))).containsExactly("Apart From = 4, To = 4 1");
    }

    @Test
    void aKeyIsAPortOnlyIfTheSpecSaysSo() throws IOException {
        Path spec = file("size.vespec", """
        import mvb;
        Vars{ Shared{ SupportPort{ Type: Integer; Value: ReplyBytes; } Slot{ Type: Integer; Means: Port; Value: Address + 1; } } }
        each Small per SupportPort when IsPoll: SupportPort < 32
        each First per Slot when IsPoll: Slot < 2
        """);

        assertThat(groups(spec, file("a.log", "004101\n")))
                .containsExactly("Small SupportPort = 32 1", "First port 0x102 1");
    }

    @Test
    void packetsThatOnlyLookLikeFramesAreNoPortsAndTellOfNoLoss() throws IOException {
        Path spec = Samples.specFile("each Small: Level < 2");
        Path log = file("a.log", "020101\n020101\n");

        assertThat(groups(spec, log)).containsExactly("Small  2");
        assertThat(vespec("replay", spec, log).out()).doesNotContain("loss", "lost");
        Call live = Call.with(Files.readAllBytes(log), Call.ENVIRONMENT, "monitor", spec, "-");
        assertThat(live.out() + live.err()).contains("2 violations").doesNotContain("loss", "lost");
    }

    @Test
    void aLateKeyStandsOutAmongMoreThanAreKept() throws IOException {
        Path spec = file("keys.vespec", """
                Vars{ Shared{ Id{ Type: Integer; StartPos: 8; Length: 16; } } }
                each Never per Id: Id < 0
                """);
        StringBuilder log = new StringBuilder();
        for (int id = 0; id < 40_000; id++) {
            log.append("ff").append(HexFormat.of().toHexDigits((short) id)).append('\n');
            log.append(id >= 30_000 && id % 10 == 0 ? "ffffff\n" : "");
        }
        List<String> groups = groups(spec, file("a.log", log.toString()));
        assertThat(groups).hasSizeLessThanOrEqualTo(8192 + 1).contains("Never Id = 65535 1000");
        assertThat(groups.stream()
                        .mapToLong(group -> Long.parseLong(group.replaceAll(".* ", "")))
                        .sum())
                .isEqualTo(41_000);
    }

    @Test
    void explainShowsBothWitnessesWithTheirNeighboursDecoded() throws IOException {
        List<JsonNode> violations = vespec("replay", LINK, dying(0, 32_000), "--format", "jsonl", "--explain")
                .records("violation");
        JsonNode silence = violations.stream()
                .filter(one -> one.get("property").asText().equals("PortAlive"))
                .findFirst()
                .orElseThrow();
        long origin = silence.get("origin").asLong();
        long decision = silence.get("packet").asLong();
        assertThat(silence.get("where").asText()).isEqualTo("port 0x105");
        assertThat(silence.get("packets"))
                .extracting(packet -> packet.get("packet").asLong() - origin)
                .startsWith(-3L, -2L, -1L, 0L, 1L, 2L, 3L, decision - origin - 3)
                .endsWith(decision - origin);
        assertThat(silence.get("packets").get(3).get("meaning").asText()).isEqualTo("reply of port 0x105, 2 bytes");
    }

    @Test
    void anOriginOutOfReachIsSaidToBeSo() {
        byte[] log = ("0.0 09\n" + "0.5 01\n".repeat((1 << 17) + 10) + "2.0 01\n").getBytes(UTF_8);
        Path spec = Samples.specFile("each Falls: High => <>[0s, 1s] Low");
        assertThat(Call.with(log, Call.ENVIRONMENT, "replay", spec, "-", "--explain")
                        .out())
                .contains("too far back to show", "--from 'packet 1' --to 'packet 4'", "decision");
    }
}
