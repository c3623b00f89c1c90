package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Spec;

class FormulaSyntaxTest {
    private static final String NAMES = """
            Vars{ Shared{ x{ Type: Integer; StartPos: 0; Length: 8; } y{ Type: Real; Value: 0.5; } } }
            Events{ p = true; q = true; r = true; s = true; }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            not p and q or r implies s  # !p /\\ q \\/ r => s
            !p && q || r -> s <-> p     # !p /\\ q \\/ r => s <=> p
            p => q => r                 # p => (q => r)
            p U q S r                   # p U (q S r)
            p <=> q <=> r               # (p <=> q) <=> r
            p /\\ q U r                 # p /\\ q U r
            (p /\\ q) U r               # (p /\\ q) U r
            !p U o q                    # !p U o q
            [ ]( )( * )[ * ]<><*>p      # []o (*)[*]<><*>p
            o[]p                        # o []p
            p U [](q)                   # p U []q
            []x > 3                     # [](x > 3)
            x & 4 == 4                  # (x & 4) == 4
            x - 1 - 2 * -y < -3.50      # x - 1 - (2 * -y) < -3.5
            abs (x - 0x10) <= 1_000     # abs(x - 16) <= 1000
            p == true                   # p <=> true
            """)
    void groupsAsDocumented(String written, String meant) {
        assertThat(Specs.formulas(Specs.clean(NAMES + written))).containsExactly(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"changed(x)", "changed(x when p)", "rose(p)", "fell(x > 3)", "rose(p /\\ q)", "changed(!p)"})
    void aChangePrintsAsWritten(String change) {
        assertThat(Specs.formulas(Specs.clean(NAMES + "each R: !" + change))).containsExactly("!" + change);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            [0us, 64.7us]           # 0           # 64700
            [ 1 ns , 0.1 s ]        # 1           # 100000000
            [2min, 1.5h]            # 120000000000 # 5400000000000
            [3µs, inf]              # 3000        # 9223372036854775807
            [T / 3, 2 * T + 1ns]    # 333333      # 2000001
            """)
    void readsBoundsExactly(String bound, long low, long high) {
        Spec spec = Specs.clean(NAMES + "Constants{ T = 1ms; } each R: p S" + bound + " q");

        assertThat(((Formula.Temporal) spec.properties().get(0).formula()).bound())
                .isEqualTo(new Interval(low, high));
    }

    @Test
    void rulesNeedNoSeparator() {
        Spec spec = Specs.clean(NAMES + """
                []p
                (q U r)
                ()()s
                <>p; (*)q @violation{ } [*]r
                """);

        assertThat(Specs.formulas(spec)).containsExactly("[]p", "q U r", "o o s", "<>p", "(*)q", "[*]r");
        assertThat(spec.properties()).extracting(Property::name).containsExactly("P1", "P2", "P3", "P4", "P5", "P6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "per",
                "when",
                "inf",
                "ms",
                "s",
                "import",
                "abs",
                "previous",
                "valid",
                "Vars",
                "Events",
                "Properties",
                "Signals",
                "PacketTypes",
                "Type",
                "Update",
                "violation",
                "Integer",
                "mvb",
                "each"
            })
    void everyKeywordCanBeAName(String word) {
        Spec spec = Specs.clean("""
                X(d, n){
                  Vars{ Shared{ W{ Type: Integer; Value: 1; } } }
                  Events{ W = W > 0; }
                  []W
                  (W U W) @violation{W}{ } @unknown(W){ }
                  Named per W when W: <>W
                  each Timed per W when W /\\ W: W => <*>[0s, inf] W
                  W => W
                }""".replace("W", word));

        assertThat(Specs.formulas(spec))
                .map(formula -> formula.replaceAll("\\b" + word + "\\b", "W"))
                .containsExactly("[]W", "W U W", "<>W", "W => <*>W", "W => W");
    }

    @Test
    void headingsMayUseTheirOwnKeywordsAsNames() {
        Spec spec = Specs.clean("""
                Vars{ Shared{ per{ Type: Integer; Value: 1; } } }
                Events{ when = true; }
                each per per per when when: when
                each when when when: when
                """);

        assertThat(spec.properties())
                .extracting(
                        Property::name, Property::each, rule -> rule.per() != null, rule -> FormulaText.of(rule.when()))
                .containsExactly(tuple("per", true, true, "when"), tuple("when", true, false, "when"));
    }

    @Test
    void theCommentRightAboveARuleDescribesIt() {
        Spec spec = Specs.clean(NAMES + """
                // A title.

                // Doors stay
                // shut.
                each A: p // not about B
                each B: p
                /** Brakes
                 * hold. */
                each C: p
                // Too far up.

                each D: p
                """);

        assertThat(spec.properties())
                .extracting(Property::description)
                .containsExactly("Doors stay shut.", "", "Brakes hold.", "");
    }

    @Test
    void conditionsAreWrittenOut() {
        Spec spec = Specs.clean(NAMES + "Conditions{ Gap = abs(x - y); Far = Gap > 2 \\/ p; } [](Far /\\ q)");

        assertThat(Specs.formulas(spec)).containsExactly("[]((abs(x - y) > 2 \\/ p) /\\ q)");
    }
}
