package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;

class LoopsTest {
    @Test
    void writeOutSignalsRulesAndDescriptions() {
        Spec spec = Specs.clean("""
                import mvb;
                for car in 1..Cars {
                  Constants{ Wait${car} = car * 100ms; }
                  Signals{ for bit in 0..1 { Shut${car}${bit}{ Port: 0x200 + car; Offset: bit; Type: BOOLEAN1; } } }
                  // The doors of car ${car}, not ${other}.
                  require Car${car} { Id: "D-${car}"; }: always all(bit in 0, 1: Shut${car}${bit}) tolerate Wait${car};
                  @violation{ print("${car} ${x}" + car); }
                }
                Constants{ Cars = 2; }
                require Most: always sum(car in 1..Cars: Shut${car}0) >= 1;
                """);

        assertThat(spec.signals())
                .extracting(signal -> signal.symbol().name(), Signal::port, Signal::offset)
                .containsExactly(
                        tuple("Shut10", 0x201L, 0),
                        tuple("Shut11", 0x201L, 1),
                        tuple("Shut20", 0x202L, 0),
                        tuple("Shut21", 0x202L, 1));
        assertThat(claims(spec))
                .containsExactly(
                        "always Shut10 /\\ Shut11 tolerate 100ms",
                        "always Shut20 /\\ Shut21 tolerate 200ms",
                        "always Shut10 + Shut20 >= 1");
        Property second = spec.properties().get(1);
        assertThat(List.of(second.name(), second.id(), second.description()))
                .containsExactly("Car2", "D-2", "The doors of car 2, not ${other}.");
        assertThat(second.handlers().get(0).statements().text().replace(" ", ""))
                .isEqualTo("print(\"2${x}\"+2);");
        assertThat(second.handlers().get(0).statements().form()).isInstanceOf(JavaForm.Runs.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1..3, 7      # R1 R2 R3 R7
            0x0FF..0x100 # R0x0FF R0x100
            N - 1..N     # R1 R2
            Left, "B2"   # RLeft RB2
            Size         # R0x101 R0x210
            """)
    void runThroughRangesListsAndTables(String values, String names) {
        Spec spec = Specs.clean("Constants{ N = 2; Size = { 0x210: 2, 0x101: 8 }; } for v in " + values
                + " { each R${v}: length > 0 }");

        assertThat(spec.properties()).extracting(Property::name).containsExactly(names.split(" "));
    }

    @Test
    void setReachesTheEndOfALoopAndAConstantInOne() {
        String text =
                "Constants{ N = 1; } for i in 1..N { Constants{ T${i} = 1s; } require R${i}: never length > i tolerate T${i}; }";

        assertThat(claims(Specs.clean(SpecReader.read("t", text, Map.of("N", "2", "T2", "5s")))))
                .containsExactly("never length > 1 tolerate 1s", "never length > 2 tolerate 5s");
    }

    @Test
    void aTemplateReadsArgumentsWhereItIsUsedAndOtherNamesAtHome(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("limit.vespec"), """
                Constants{ Slack = 1s; }
                template Limit(name, Most, Time = Slack + Most * 1ms){
                  // At most ${Most}.
                  require ${name}Limit: always name <= Most tolerate Time;
                }""");
        Path file = Files.writeString(folder.resolve("train.vespec"), """
                import "limit.vespec";
                Vars{ Shared{ Slack{ Type: Integer; StartPos: 0; Length: 8; } } }
                Constants{ Most = 5; }
                Limit Slack{ Most: Most + 1; }""");

        Spec spec = Specs.clean(SpecReader.read(file, Map.of()));

        assertThat(claims(spec)).containsExactly("always Slack <= Most + 1 tolerate 1.006s");
        assertThat(spec.properties().get(0).description()).isEqualTo("At most 6.");
    }

    @Test
    void loopsThatMultiplyBeyondTheLimitAreRefused() {
        assertThat(Specs.onlyError(Specs.read("for a in 1..2000 { for b in 1..2000 { } }"))
                        .message())
                .contains("more than 2000000 parts");
    }

    private static List<String> claims(Spec spec) {
        return spec.properties().stream()
                .map(rule -> FormulaText.of(rule.claim()))
                .toList();
    }
}
