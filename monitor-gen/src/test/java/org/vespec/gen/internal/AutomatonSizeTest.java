package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.gen.internal.automaton.Automata;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.lang.internal.SpecReader;
import org.vespec.lang.internal.model.Spec;

class AutomatonSizeTest {
    private static String spec(String formula) {
        return "Wide(data, length){ PacketTypes = Any; Events{\n"
                + join(60, "\n", i -> "e" + i + " = (data[" + i / 8 + "] & " + (0x80 >> i % 8) + ") != 0;")
                + "}\nProperties{ " + formula + " }}";
    }

    private static String join(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static int undecidedStates(String formula) {
        Spec spec = SpecReader.read("sizes.vespec", spec(formula), Map.of()).spec();
        return Automata.of(spec.properties().get(0).formula()).states() - Automaton.START;
    }

    @ParameterizedTest
    @CsvSource({
        "[] e0, 1",
        "e0 U e1, 1",
        "[]<> e0, 1",
        "<>(e0 /\\ o false), 1",
        "o o e0, 3",
        "[](e0 => o e1), 2",
        "[](e0 => (*)e1), 2",
        "[](e0 => o o e1), 4",
        "[](e0 => (e1 S e2)), 2",
        "[](e0 => (e1 U e2)), 2",
        "[](e0 => <*>e1), 1",
        "[](e0 => o (*)e0), 1",
        "[](e0 => o e1) /\\ [](e2 => o e3), 4"
    })
    void automataAreMinimal(String formula, int states) {
        assertThat(undecidedStates(formula)).isEqualTo(states);
    }

    @Test
    void theNumberOfEventsAloneAddsNoStates() {
        assertThat(undecidedStates("[](" + join(30, " \\/ ", i -> "e" + i) + ")"))
                .isEqualTo(1);
        assertThat(undecidedStates(join(30, " /\\ ", i -> "[](e" + i + " => <>e" + (i + 30) + ")")))
                .isEqualTo(1);
        assertThat(undecidedStates("[](" + join(30, " <=> ", i -> "e" + i) + ")"))
                .isEqualTo(1);
        assertThat(undecidedStates("[](e59 => " + join(30, " /\\ ", i -> "(*)e" + i) + ")"))
                .isEqualTo(2);
        assertThat(undecidedStates(join(30, " U ", i -> "e" + i))).isEqualTo(29);
    }

    @Test
    void aRuleOverThirtyEventsRuns() {
        String formula =
                "[](" + join(15, " \\/ ", i -> "e" + i) + " => o(" + join(15, " /\\ ", i -> "e" + (i + 15)) + "))";
        Monitored monitor =
                Monitored.spec(spec(formula)).feed("00000000", "00020000", "0001fffc", "80000000", "0001fff8");
        assertThat(monitor.verdicts).containsExactly("P1 violated at 5");
    }

    @Test
    void aHugeAutomatonIsRefusedWithAWayOut() {
        Compilation compilation = Monitored.compile(spec("[](e0 => " + "o ".repeat(20) + "e1)"));
        assertThat(compilation.monitor()).isNull();
        assertThat(compilation.diagnostics().get(0).render())
                .contains("error: the automaton of rule P1 has more than 10,000 states", "'each' rule");
    }

    @Test
    void eachAutomatonIsDrawn() {
        Map<String, String> drawings = Monitored.compiled(spec("Next: [](e0 => o e1); each Other: e2"))
                .drawings()
                .get();
        assertThat(drawings).containsOnlyKeys("Next");
        assertThat(drawings.get("Next")).contains("s0 -> s1 [label=\"e0\"]", "s1 -> violation [label=\"!e1\"]");
    }
}
