package org.vespec.cli.internal.c;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.cli.internal.Call;

/** The options, the errors, and what happens when a table is full. */
class CompileToCTest {
    private static final String HEAD = """
            Small(data, length){
              Vars{ Shared{ Key{ Type: Integer; StartPos: 8; Length: 16; } Kind{ Type: Integer; StartPos: 5; Length: 3; } } }
              Events{ a = (data[0] & 1) != 0; b = (data[0] & 2) != 0; }
            """;

    @TempDir
    Path scratch;

    private Path spec(String rest) {
        return BuiltMonitor.write(scratch, "small.vespec", HEAD + rest + "\n}\n");
    }

    private Call compile(Path spec, String... options) {
        return Call.vespec(Stream.concat(
                        Stream.of("compile", spec, "--target", "c", "-o", scratch.resolve("out")), Stream.of(options))
                .toArray());
    }

    /** Each packet comes 1 ms after the one before. */
    private Path log(String... packets) {
        return BuiltMonitor.write(
                scratch,
                "small.log",
                IntStream.range(0, packets.length)
                        .mapToObj(i -> BigDecimal.valueOf(i + 1, 3) + " " + packets[i] + "\n")
                        .collect(Collectors.joining()));
    }

    private static List<String> results(Call call) {
        return call.summary().get("properties").findValuesAsText("result");
    }

    @Test
    void everyShippedSpecCompiles() throws IOException {
        try (Stream<Path> files = Files.list(Call.ROOT.resolve("specs"))) {
            assertThat(files.filter(Files::isRegularFile)).isNotEmpty().allSatisfy(spec -> {
                Call call = compile(spec);
                assertThat(call.status()).as(call.err()).isZero();
            });
        }
    }

    @Test
    void printsTheMemoryOfEachRule() {
        Call call = compile(
                spec("Properties{ each Few per Kind: (*)a  each Many per Key: (*)a  each Waits: a => <>[0s, 1s] b }"),
                "--capacity",
                "Many.keys=1000");
        assertThat(call.out())
                .containsPattern(
                        "Few +\\d+ +keys=8 \\(all it can need\\)\nMany +1\\d,\\d{3} +keys=1000\nWaits +\\d+ +queue=32\n");
        assertThat(scratch.resolve("out").toFile().list()).containsExactlyInAnyOrder("small.h", "small.c", "main.c");
    }

    @Test
    void opaqueJavaIsAnErrorAtItsLineAndNothingIsWritten() {
        Call call = compile(spec("""
                HistoryVars{ Trail{ Type: String; Update{ Trail = Trail + Key; } } }
                Properties{ []a
                  @violation{ for (int i = 0; i < 3; i++) print(i); } }"""));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err())
                .contains(
                        "small.vespec:6:15: error: 'for' is Java that has no form in C",
                        "hint: use only assignments",
                        "small.vespec:4:14: error: the text in Trail can grow longer");
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--capacity=keys=0 | N must be from 1 to 1,000,000",
                "--capacity=ports=9 | KIND is one of keys, queue, window, packet",
                "--capacity=Alive.keys=9 | this monitor has no Alive.keys; it has Many.keys",
                "--capacity=keys=60000,window=1000000 | more than 1 GB",
                "--package=a.b | --package is for Java"
            })
    void refusesWrongOptions(String option, String message) {
        Call call = compile(spec("Properties{ each Many per Key: <>[0s, 1s] o a }"), option);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void keepsAMainProgramOfTheUser() throws IOException {
        Path own = Files.writeString(
                Files.createDirectory(scratch.resolve("out")).resolve("main.c"), "int main(void) { return 0; }\n");
        assertThat(compile(spec("Properties{ []a }")).status()).isEqualTo(2);
        assertThat(own).content().startsWith("int main");
    }

    @Test
    void aFullTableOfKeysIsNoPassAndTheOtherKeysGoOn() {
        Path spec = spec(
                "Properties{ each Steady per Key: a => (*)a \\/ b  each Fine per Key: (*)true \\/ b  each Plain: true }");
        BuiltMonitor monitor =
                BuiltMonitor.generate(scratch, spec, "--capacity", "keys=2").build("-DCARD_CAPACITIES");
        Call call = monitor.run(log("020001", "020002", "020003", "030004", "000003", "010001"));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("Fine is out of room at packet 3", "--capacity Steady.keys=N");
        assertThat(call.records("violation"))
                .singleElement()
                .satisfies(line -> assertThat(line.get("key").asText()).isEqualTo("1"));
        assertThat(results(call)).containsExactly("violated", "untested", "passed");
    }

    @Test
    void aFullQueueStopsAllThatRestsOnItWithNoFalseAlarm() {
        Path spec = spec("""
                Properties{
                  require Most: always count(a, 1s) <= 100;
                  require Same: while b then count(a, 1s) == 6;
                  each Waits when true: a => <>[0s, 1s] b
                  each Nested when true: a => <>[0s, 1s] o b
                  each Plain: true
                }""");
        Path log = log("010000", "010000", "010000", "010000", "010000", "010000", "020000", "020000");
        BuiltMonitor monitor = BuiltMonitor.generate(scratch, spec, "--capacity", "queue=4,window=4");
        Call call = monitor.build("-DCARD_CAPACITIES").run(log);
        assertThat(call.status()).isEqualTo(2);
        assertThat(results(call)).containsExactly("untested", "untested", "untested", "untested", "passed");

        Call onHost = monitor.build("").run(log, "--capacities");
        assertThat(results(onHost)).containsOnly("passed");
        assertThat(onHost.err()).contains("Waits.queue=6 (the card has 4)");
    }

    @Test
    void tightTablesNeverChangeAVerdictOrMakeAPass() {
        RandomRules random = new RandomRules(100);
        Path spec = BuiltMonitor.write(scratch, "random.vespec", random.spec(48));
        Path log = BuiltMonitor.write(scratch, "random.log", random.log(600));
        Call tight = BuiltMonitor.generate(scratch, spec, "--capacity", "keys=3,queue=3,window=9")
                .build("-DCARD_CAPACITIES")
                .run(log);
        Call java = Call.vespec("replay", spec, log, "--format", "jsonl");
        assertThat(tight.err()).contains("out of room");
        assertThat(new HashSet<>(java.records("violation"))).containsAll(tight.records("violation"));
        for (int rule = 0; rule < 48; rule++) {
            JsonNode summary = tight.summary().get("properties").get(rule);
            if (tight.err().contains("R" + rule + " is out of room")) {
                assertThat(summary.get("result").asText()).isNotEqualTo("passed");
            } else {
                assertThat(summary.get("violations"))
                        .isEqualTo(java.summary().get("properties").get(rule).get("violations"));
            }
        }
    }

    @Test
    void theHostProgramNamesWhatItCannotReadAndChecksTheRest() {
        BuiltMonitor monitor = BuiltMonitor.of(scratch, spec("Properties{ each Soon: a => o[0s, 1s] b }"));
        Call call = monitor.run(
                BuiltMonitor.write(
                        scratch,
                        "bad.log",
                        "\ufeff0.1 01 00 00\r\n0.2 zz\r0.3 0\n010000\n99999999999.0 01\n\0\n# vespec:clock soon\n0.4 000000 # the end"));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.summary().get("unreadable").asInt()).isEqualTo(6);
        assertThat(call.err()).contains("standard input:2: error: ", "standard input:7: error: ");
        assertThat(call.records("violation")).hasSize(1);
        assertThat(monitor.run(BuiltMonitor.write(scratch, "untimed.log", "010000\n"))
                        .err())
                .contains("the input has no times, but rule Soon");
        assertThat(monitor.run(log("000000")).status()).isZero();
        assertThat(monitor.run(log("000000"), "--strict").status()).isOne();
    }
}
