package org.vespec.cli.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.traffic.SampleTraffic.MS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.traffic.SampleTraffic;
import org.vespec.cli.internal.traffic.SampleTraffic.Telegram;

class LearnTest {
    private static final SampleTraffic LATER = SampleTraffic.healthy(20).losing(0.03, 99);

    @TempDir
    static Path folder;

    private static Path spec;

    @BeforeAll
    static void learnFromALossyRecording() throws IOException {
        spec = learn(SampleTraffic.healthy(20).losing(0.03, 1), "lossy");
    }

    private static Path learn(SampleTraffic traffic, String name) throws IOException {
        Path file = folder.resolve(name + ".vespec");
        Call call = vespec("learn", traffic.write(folder.resolve(name + ".log")), "-o", file);
        assertThat(call.status()).as(call.err()).isZero();
        return file;
    }

    /** Each as the rule's name and the port. */
    private static List<String> violations(Path rules, SampleTraffic traffic) throws IOException {
        Call call = vespec("replay", rules, traffic.write(folder.resolve("later.log")), "--format", "jsonl");
        assertThat(call.err()).isEmpty();
        return call.records("violation").stream()
                .map(one -> one.get("property").asText()
                        + (one.has("key")
                                ? " " + Integer.toHexString(one.get("key").asInt())
                                : ""))
                .distinct()
                .toList();
    }

    /** Each of the three periods' limits may be met by chance in one recording of fifty. */
    @Test
    void otherLossesAreSeldomAViolation() throws IOException {
        int alarms = 0;
        for (int seed = 1; seed <= 50; seed++) {
            alarms += violations(spec, SampleTraffic.healthy(20).losing(0.03, seed))
                    .size();
        }
        assertThat(alarms).isLessThanOrEqualTo(3);
    }

    @Test
    void writesTablesAndSentencesAndNoJava() throws IOException {
        assertThat(Files.readString(spec))
                .contains("Period = {", "require PortAnswers")
                .doesNotContain("Vars", "Events", "@");
    }

    @Test
    void reportsAPortThatIsGone() throws IOException {
        assertThat(violations(spec, LATER.without(one -> one.address() == 0x108 && one.time() >= 5000 * MS)))
                .containsExactly("PortAnswers128 108");
    }

    @Test
    void reportsAPortThatIsNeverPolled() throws IOException {
        Path log = LATER.without(one -> one.address() == 0x108).write(folder.resolve("unpolled.log"));
        assertThat(vespec("replay", spec, log).out())
                .containsOnlyOnce("violation at")
                .contains("PortsPolled: violation", "Port == " + 0x108);
    }

    @Test
    void reportsAPortThatNeverAnswers() throws IOException {
        assertThat(violations(spec, LATER.changing(one -> one.address() == 0x108, one -> one.withReply(new byte[0]))))
                .containsExactly("PortAnswers128 108");
    }

    @Test
    void goesIntoOneSpecWithTheShippedRules() throws IOException {
        StringBuilder all = new StringBuilder("import \"lossy.vespec\";\n");
        for (String name : List.of("mvb-link.vespec", "mvb-mastership.vespec", "mvb-messages.vespec")) {
            Files.copy(Call.ROOT.resolve("specs").resolve(name), folder.resolve(name));
            all.append("import \"" + name + "\";\n");
        }

        Call call = vespec("check", Files.writeString(folder.resolve("all.vespec"), all));

        assertThat(call.err()).isEmpty();
        assertThat(call.status()).isZero();
    }

    @Test
    void reportsAPortThatChangesItsSize() throws IOException {
        SampleTraffic resized = LATER.changing(
                one -> one.address() == 0x105 && one.time() > 5000 * MS,
                one -> new Telegram(one.time(), 1, one.address(), new byte[4]));
        assertThat(violations(spec, resized)).containsExactly("KnownSize 105");
    }

    @Test
    void reportsALifeCounterThatStops() throws IOException {
        SampleTraffic frozen = LATER.changing(
                one -> one.address() == 0x101 && one.time() > 5000 * MS, one -> one.withReply(new byte[4]));
        assertThat(violations(spec, frozen)).containsExactly("LifeCounter0x101");
    }

    @Test
    void reportsANewPortAndAnEarlyPoll() throws IOException {
        SampleTraffic more = SampleTraffic.healthy(20)
                .with(new Telegram(1020 * MS, 0, 0x777, new byte[2]), new Telegram(3220 * MS, 0, 0x105, new byte[2]));
        assertThat(violations(spec, more)).containsExactly("KnownPort 777", "PortPace128 105");
    }

    @Test
    void aRecorderThatLosesNothingGetsNoAllowance() throws IOException {
        Path strict = learn(SampleTraffic.healthy(20), "clean");
        assertThat(violations(strict, SampleTraffic.healthy(20))).isEmpty();
        assertThat(violations(strict, SampleTraffic.healthy(20).without(one -> one.time() == 3200 * MS)))
                .containsExactly("PortAnswers32 100");
    }

    @Test
    void leavesOutWhatAShortRecordingCannotSupport() throws IOException {
        Path brief = learn(SampleTraffic.healthy(1).without(one -> one.time() > 50 * MS), "brief");
        assertThat(Files.readString(brief))
                .contains("too short", "too few of their replies", "require KnownSize")
                .doesNotContain("require PortAnswers", "require KnownPort", "require LifeCounter");
        assertThat(violations(brief, LATER)).isEmpty();
    }

    @Test
    void keepsAnEditedSpecAndNeverWritesOverItsInput() throws IOException {
        Path edited = Files.writeString(folder.resolve("edited.vespec"), "// a day's work\n");
        learn(SampleTraffic.healthy(1), "edited");
        assertThat(Path.of(edited + ".bak")).hasContent("// a day's work");

        Path log = folder.resolve("edited.log");
        long size = Files.size(log);
        assertThat(vespec("learn", log, "-o", log).status()).isEqualTo(2);
        assertThat(log).hasSize(size);
    }

    @Test
    void aFileNameStaysAComment() throws IOException {
        Path log = SampleTraffic.healthy(1).write(folder.resolve("a\neach Evil: false \\u000a.log"));
        Path learnt = folder.resolve("named.vespec");
        assertThat(vespec("learn", log, "-o", learnt).status()).isZero();
        Call call = vespec("replay", learnt, log, "--summary");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.out()).doesNotContain("Evil");
    }

    @Test
    void trafficWithoutPortsTeachesNothing() throws IOException {
        Path none = folder.resolve("none.vespec");
        Call call = vespec("learn", Files.writeString(folder.resolve("idle.log"), "0.0 009110\n"), "-o", none);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("nothing to learn");
        assertThat(none).doesNotExist();
    }
}
