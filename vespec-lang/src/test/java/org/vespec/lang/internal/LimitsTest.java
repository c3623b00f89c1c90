package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.model.Spec;

class LimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (           # true  # )
            !           # true  # ''
            'o '        # true  # ''
            'true => '  # true  # ''
            'true U '   # true  # ''
            'true <=> ' # true  # ''
            '1 + '      # 1 > 0 # ''
            '- '        # 1 > 0 # ''
            abs(        # 1     # )
            """)
    void deepNestingIsOneError(String before, String core, String after) {
        ReadResult result = Specs.read(before.repeat(10_000) + core + after.repeat(10_000));

        assertThat(Specs.onlyError(result).message()).contains("nested more than 200 deep");
    }

    @Test
    void nestingUpToTheLimitFitsASmallStack() throws InterruptedException {
        ReadResult[] result = new ReadResult[1];
        String text = "!(".repeat(199) + "true" + ")".repeat(199);
        Thread thread = new Thread(null, () -> result[0] = Specs.read(text), "small", 512 << 10);
        thread.start();
        thread.join();

        assertThat(Specs.formulas(Specs.clean(result[0]))).containsExactly("!".repeat(199) + "true");
    }

    @Test
    void conditionsCannotMultiplyWithoutEnd() {
        String doubling = lines(100, i -> "C%d = C%d /\\ C%d;".formatted(i + 1, i, i));

        assertThat(Specs.onlyError(Specs.read("Conditions{ C0 = true; " + doubling + "} []C100"))
                        .message())
                .contains("more than 100000 parts");
    }

    @Test
    void conditionsCannotNestWithoutEnd() {
        String chain = lines(5000, i -> "C%d = !C%d;".formatted(i + 1, i));

        assertThat(Specs.onlyError(Specs.read("Conditions{ C0 = true; " + chain + "}"))
                        .message())
                .contains("nested more than 200 deep");
    }

    @Test
    void anOversizeFileIsRefused() {
        assertThat(Specs.onlyError(Specs.read(" ".repeat(Limits.FILE_BYTES + 1)))
                        .message())
                .contains("larger than 8 MB");
    }

    @Test
    void errorsEndAfterFifty() {
        List<Diagnostic> errors = Specs.read(lines(1000, i -> "[]Nothing" + i)).diagnostics();

        assertThat(errors).hasSize(51);
        assertThat(errors.get(50).message()).isEqualTo("stopped here, after 50 errors");
    }

    @Test
    void aLargeSpecIsRead() {
        String signals =
                lines(5000, i -> "V%d{ Port: %d; Offset: %d; Type: UNSIGNED16; }".formatted(i, i / 16, i % 16 * 16));
        String rules = lines(500, i -> "each R%d: V%d > 5 => <>[0ms, 9ms] V%d < 3".formatted(i, i, 4999 - i));

        Spec spec = Specs.clean("import mvb; Signals{" + signals + "}" + rules);

        assertThat(spec.signals()).hasSize(5000);
        assertThat(spec.properties()).hasSize(500);
    }

    @Test
    void damagedSpecsGiveAModelOrAnErrorInPlainWords() {
        List<String> words = List.of("""
                X ( data , length ) { PacketTypes = A | B ; Constants { K = 2 * 1ms ; } Vars { Shared {
                PacketType { Type : String ; Value : "A" ; } } A { v { Type : Integer ; StartPos : 0 ; Length : 8 ; } } }
                HistoryVars { h { Type : Long ; Initiate : 0 ; Update { h ++ ; } } } Events { p = v > 1 ; q = { true } }
                SignalSource { When : true ; Port : v ; StartPos : 8 ; }
                Signals { w { Port : 1 ; Offset : 0 ; Type : BCD4 ; Check : 6 ; } } Conditions { c = abs ( - w ) > 1 ; }
                Properties { each R per v when p : c => <> [ 0s , K ] changed ( v when q ) @ violation ( p | q ) { }
                [ ] ( p U ( * ) q ) ; } }""".split("\\s"));
        Specs.clean(String.join(" ", words));
        Random random = new Random(7);
        for (int round = 0; round < 2000; round++) {
            String[] damaged = words.toArray(String[]::new);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(damaged.length);
                String other = words.get(random.nextInt(words.size()));
                damaged[at] = List.of("", other, damaged[at] + "\n" + other).get(random.nextInt(3));
            }
            String text = String.join(" ", damaged);
            ReadResult result = Specs.read(text);

            assertThat(result.spec() == null)
                    .as(text)
                    .isEqualTo(result.diagnostics().stream().anyMatch(Diagnostic::isError));
            assertThat(result.diagnostics())
                    .as(text)
                    .allSatisfy(one -> assertThat(one.render()).doesNotContain("null", "<EOF>", "JAVA_", "_NAME"));
        }
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
