package org.vespec.cli.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vespec.cli.internal.Call;

class ExploreTest {
    @TempDir
    Path folder;

    private static Call explore(RuleSet rules, String options, Object... more) {
        Stream<String> settings = rules.constants.entrySet().stream().map(constant -> "--set=" + constant);
        return explore(
                rules.scenario,
                rules.file,
                options,
                Stream.concat(settings, Stream.of(more)).toArray());
    }

    private static Call explore(String scenario, Path spec, String options, Object... more) {
        Object[] start = {"simulate", scenario, "--explore", spec};
        Object[] words = options.isEmpty() ? new Object[0] : options.split(" ");
        return Call.vespec(Stream.of(start, words, more).flatMap(Arrays::stream).toArray());
    }

    @Test
    void findsBothPublishedCounterexamplesWithNoFaultNamed() {
        Call call = explore(RuleSet.MASTERSHIP, "");
        String twoLostPolls = """
                  0.001000 s  lost     a regular poll from administrator 0x003 to administrator 0x001
                  0.002000 s  lost     a regular poll from administrator 0x003 to administrator 0x001
                """;
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out())
                .containsPattern("OneMaster breaks at 0.0026\\d+ s, packet 8, after:\n" + twoLostPolls)
                .containsPattern("CollisionLeavesMaster breaks at .*, after:\n" + twoLostPolls)
                .containsPattern("SomeMaster breaks at .*\n.* lost +the offer of mastership for 0x001.*\n\n")
                .contains("The shortest run breaks SomeMaster");
    }

    @ParameterizedTest
    @CsvSource({"2, OneMaster", "3, CollisionLeavesMaster", "4, OneMaster", "5, CollisionLeavesMaster"})
    void writtenRunEndsWithItsViolation(int administrators, String rule) {
        Path run = folder.resolve("run.pcapng");
        String options = "--duration 5ms --rule " + rule + " --with administrators=" + administrators;
        assertThat(explore(RuleSet.MASTERSHIP, options, "-o", run).status()).isEqualTo(1);

        Call replay = Call.vespec("replay", RuleSet.MASTERSHIP.file, run, "--format", "jsonl");
        assertThat(replay.records("violation"))
                .filteredOn(violation -> violation.path("property").asText().equals(rule))
                .singleElement()
                .matches(violation ->
                        violation.get("packet").equals(replay.summary().get("packets")));
    }

    @Test
    void saysHowFarItSearchedAndWritesNothing() {
        Path run = folder.resolve("run.log");
        Call call = explore(RuleSet.MASTERSHIP, "--depth 1 --duration 10ms --with administrators=2", "-o", run);
        assertThat(call.status()).isZero();
        // The undisturbed run, and each of ten polls lost and delayed.
        assertThat(call.out())
                .contains(
                        "Tried 21 runs", "up to 1 lost or delayed frame in the first 10 ms", "No run broke OneMaster");
        assertThat(run).doesNotExist();
    }

    @Test
    void stopsWhenNoRunHasSoManyFrames() {
        Call call = explore(RuleSet.MASTERSHIP, "--depth 1000000 --duration 1ms --with administrators=2");
        assertThat(call.out()).contains("Tried 3 runs", "up to 1 lost");
    }

    @ParameterizedTest
    @EnumSource(names = {"MESSAGES", "HANDOVER", "SAFE_CONNECTION", "SAFE_DATA"})
    void soundProtocolsBearAnyTwoDisturbedFrames(RuleSet rules) {
        Call call = explore(rules, rules == RuleSet.SAFE_CONNECTION ? "--with trains=1" : "");
        assertThat(call.out()).contains("up to 2 lost", "No run broke").doesNotContain(" breaks ");
        assertThat(call.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"resend-wrong-packet, ResendsAskedPacket", "ignore-nack, NackHeeded"})
    void oneLostPacketShowsEachErrorOfTheStandard(String fault, String rule) {
        assertThat(explore(RuleSet.MESSAGES, "--fault " + fault + " --rule " + rule)
                        .out())
                .containsPattern(rule + " breaks at .*\n.* (lost|missed) +data \\d from .*\n\n");
    }

    @ParameterizedTest
    @MethodSource("org.vespec.cli.internal.simulate.FaultsTest#cases")
    void findsEachFault(FaultsTest.Case known) {
        String rules = known.meant().stream().map(rule -> " --rule " + rule).collect(Collectors.joining());
        // These faults need time to show, but no disturbed frame.
        String length = known.rules() == RuleSet.LINK ? " --duration 3s --depth 0" : " --depth 3";
        assertThat(explore(known.rules(), "--fault " + known.fault() + length + rules)
                        .out())
                .contains(" breaks ")
                .doesNotContain("No run broke");
    }

    @Test
    void deadlinePassesInARunThatFallsSilent() throws IOException {
        Path run = folder.resolve("run.log");
        Path spec = Files.writeString(folder.resolve("lively.vespec"), "each Lively: o[0s, 10s] true");
        String options = "--fault missed-connect-timeout --with trains=1 --depth 1";
        assertThat(explore("safe-connection", spec, options, "-o", run).out())
                .contains("Lively breaks in the silence that follows packet 1, after:")
                .contains("breaks Lively, with 1 disturbed frame and 1 packet.");
        assertThat(Call.vespec("replay", spec, run).out()).contains("Lively: violation");
    }

    @Test
    void refusesAnUnknownRule() {
        Call call = explore(RuleSet.MASTERSHIP, "--rule Two");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("the spec has no rule 'Two'; choose from OneMaster, ");
    }

    @Test
    void exceptionInTheSpecEndsTheSearch() throws IOException {
        Path spec = Files.writeString(
                folder.resolve("throws.vespec"), "Events{\n  E = data[40] == 1;\n}\nProperties{ each Never: !E }");
        Call call = Call.vespec("simulate", "handover", "--explore", spec);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("throws.vespec:2", "ArrayIndexOutOfBounds", "at packet 1");
    }
}
