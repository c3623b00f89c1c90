package org.vespec.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedTrafficTest {
    private static CompiledSpec spec;

    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws IOException {
        spec = CompiledSpec.load(Files.writeString(folder.resolve("a.vespec"), """
                Vars{ Shared{ Level{ Type: Integer; StartPos: 0; Length: 8; } } }
                each Falls per Level: Level == 9 => o[0s, 1s] true
                """));
    }

    /** Each recording is named by its own text. */
    private static RecordedTraffic traffic(String... logs) {
        return RecordedTraffic.of(List.of(logs), name -> {
            if (name.equals("gone")) {
                throw new IOException("not in the store");
            }
            return new ByteArrayInputStream(name.getBytes(UTF_8));
        });
    }

    @SuppressWarnings("unchecked")
    private static <T> T shipped(T value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void aDeadlineCrossesFromOneRecordingIntoTheNext() {
        List<Violation> violations = new ArrayList<>();

        RunResult result = traffic("1.0 09\n", "3.0 09\n5.0 09\n").check(spec::newMonitor, 1, violations::add);

        assertThat(result.violations()).isEqualTo(2);
        assertThat(result.duration()).isEqualTo(4_000_000_000L);
        assertThat(result.rules().get(0).places()).isEqualTo(Map.of("Level = 9", 2L));
        assertThat(violations).singleElement().satisfies(violation -> {
            assertThat(List.of(violation.origin(), violation.packet())).containsExactly(1L, 2L);
            assertThat(violation.originTime()).hasValue(1_000_000_000);
            assertThat(violation.key()).hasValue("9");
        });
    }

    @Test
    void specsAndResultsCanBeShippedAndResultsAddUp() throws Exception {
        CompiledSpec copy = shipped(spec);
        RunResult untested = shipped(traffic("1.0 01\n").check(copy::newMonitor));
        RunResult passed = shipped(traffic("1.0 09\n1.5 09\n").check(copy::newMonitor));
        RunResult violated = shipped(traffic("7.0 09\n9.0 01\n").check(copy::newMonitor));

        assertThat(Stream.of(untested, untested.plus(untested), untested.plus(passed), violated.plus(passed)))
                .map(result -> result.rules().get(0).outcome() + " " + result.allPassed())
                .containsExactly("UNTESTED false", "UNTESTED false", "PASSED true", "VIOLATED false");
        RunResult all = shipped(violated.plus(untested).plus(violated));
        assertThat(List.of(all.runs(), all.packets(), all.violations())).containsExactly(3L, 5L, 2L);
        assertThat(all.rules().get(0).began()).hasValue(7_000_000_000L);
        assertThat(copy.fingerprint())
                .isEqualTo(CompiledSpec.load(folder.resolve("a.vespec")).fingerprint());
    }

    @Test
    void resultsOfOtherRulesDoNotAddUp() throws IOException {
        CompiledSpec other = CompiledSpec.load(Files.writeString(folder.resolve("b.vespec"), "each Falls: true"));

        assertThatThrownBy(
                        () -> traffic().check(spec::newMonitor).plus(traffic().check(other::newMonitor)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void whatCannotBeReadCostsOnlyItselfAndIsNoPass() {
        RecordedTraffic traffic = traffic("1.0 09\n", "gone", "1.5 09\n");
        RunResult result = traffic.check(spec::newMonitor);
        List<Long> times = new ArrayList<>();

        assertThat(result.rules().get(0).outcome()).isEqualTo(RuleResult.Outcome.PASSED);
        assertThat(result.allPassed()).isFalse();
        assertThat(result.problem()).isEqualTo("gone: not in the store");
        assertThatThrownBy(() -> traffic.read((time, bytes, offset, length) -> times.add(time)))
                .hasMessage(result.problem());
        assertThat(times).containsExactly(1_000_000_000L, 1_500_000_000L);
    }

    @Test
    void errorsOfASpecAndOfTheCallerAreThrown() {
        assertThatThrownBy(() -> CompiledSpec.load(Files.writeString(folder.resolve("c.vespec"), "each A: Nothing")))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("c.vespec:1:9: error: ");
        assertThatThrownBy(() -> traffic("1.0 09\n3.0 01\n").check(spec::newMonitor, 1, violation -> {
                    throw new IllegalStateException("mine");
                }))
                .hasMessage("mine");
    }
}
