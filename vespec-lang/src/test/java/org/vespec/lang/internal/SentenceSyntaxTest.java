package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.ModelWalk;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.syntax.Syntax;
import org.vespec.lang.internal.tree.Clause;

class SentenceSyntaxTest {
    private static final String NAMES = """
            import mvb;
            Constants{ Wait = 2s; Size = { 0x101: 8, 0x102: 32, }; }
            Signals{
              A{ Port: 1; Offset: 0; Type: BOOLEAN1; } B{ Port: 1; Offset: 1; Type: BOOLEAN1; }
              X{ Port: 1; Offset: 8; Type: UNSIGNED8; }
              Panto{ Port: 1; Offset: 16; Type: ENUM8; Values: Down = 0, Raising = 1, Up = 2; }
              Shoe{ Port: 1; Offset: 24; Type: ENUM8; Values: Up = 0, "Not up" = 1; }
              always{ Port: 1; Offset: 2; Type: BOOLEAN1; } then{ Port: 1; Offset: 3; Type: BOOLEAN1; }
              every{ Port: 1; Offset: 4; Type: BOOLEAN1; } within{ Port: 1; Offset: 5; Type: BOOLEAN1; }
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "never A",
                "never A tolerate 0s",
                "always X <= 5 tolerate 200ms",
                "while X > 5 then B tolerate 1s",
                "changed(X) every 250ms",
                "Panto goes Down -> Raising -> Up -> Down, Raising -> Down",
                "X goes -1 -> 0",
                "when A for 1s then X > initial(X) after 1s within 2s for 3s then B until !A unless Panto == Up",
                "always count(rose(A), 60s) <= 3",
                "always max(abs(X - previous(X)), 1s) - ago(mean(X, 2s), 3s) < rate(X)",
                "when rose(duration(A /\\ B) > 1s) then Shoe != \"Not up\"",
                "always A + B + (X > 1) >= 2",
                "always (((X >> 1) & 7) ^ (X << 2)) == 0",
                "while listed(Size, X) then Size[X] == 8",
                "always always",
                "always every 1s",
                "always every",
                "every every 1s",
                "when then then within within 1s then always"
            })
    void printsAsItIsWritten(String sentence) {
        assertThat(FormulaText.of(rule("require R: " + sentence + ";").claim())).isEqualTo(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            when A, then B within Wait / 4 # when A then B within 500ms
            always X >> 1 & 7 ^ X << 2 == 0 # always (((X >> 1) & 7) ^ (X << 2)) == 0
            always X << 1 + 1 > 5           # always (X << (1 + 1)) > 5
            always A ^ B                    # always A != B
            never(A) tolerate 2 s           # never A tolerate 2s
            """)
    void groupsAsDocumented(String written, String meant) {
        assertThat(FormulaText.of(rule("require R: " + written + ";").claim())).isEqualTo(meant);
    }

    @Test
    void aValueIsLookedUpInTheSignalThatItIsComparedWith() {
        Formula formula = rule("each R: Panto == Up /\\ Up == previous(Shoe)").formula();

        assertThat(ModelWalk.expressions(formula))
                .filteredOn(Expression.Numeral.class::isInstance)
                .extracting(value -> ((Expression.Numeral) value).value().intValue())
                .containsExactly(2, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"require R %s: always A;", "each R %s: A", "R %s: []A", "Properties{ R %s: []A }"})
    void anyNamedRuleTakesAttributesAndSeveralKeys(String form) {
        Property rule = rule(form.formatted("{ Id: \"TCMS-12\"; Severity: Warning; } per X, B when updated(X)"));

        assertThat(rule.id()).isEqualTo("TCMS-12");
        assertThat(rule.severity()).isEqualTo(Property.Severity.WARNING);
        assertThat(rule.keys()).extracting(Symbol::name).containsExactly("X", "B");
    }

    @Test
    void theNewWordsStayUsableAsNames() {
        Spec spec = Specs.clean("""
                Events{ require = true; template = true; count = true; in = true; Bus = true; all = true; }
                require: []require;
                template
                count
                (in \\/ Bus);
                for when all: require;
                require
                never: count;
                """);

        assertThat(Specs.formulas(spec))
                .containsExactly("[]require", "template", "count", "in \\/ Bus", "require", "require", "count");
    }

    @Test
    void theSourceMapKnowsConditionsAndPlaces() {
        Spec spec = Specs.clean(
                NAMES + "Conditions{ Both = A /\\ B; Twice = 2 * X; } require R: while Both then Twice + 1 > 5;");
        Sentence.Invariant sentence =
                (Sentence.Invariant) spec.properties().get(0).claim();

        assertThat(new FormulaText(spec.sources()).print(sentence)).isEqualTo("while Both then Twice + 1 > 5");
        assertThat(FormulaText.of(sentence)).isEqualTo("while A /\\ B then (2 * X) + 1 > 5");
        assertThat(spec.sources().spanOf(sentence.condition()).text()).isEqualTo("Twice + 1 > 5");
    }

    @Test
    void aCellHoldsOneSentenceAndNoJava() {
        SourceFile sheet = new SourceFile("rules.csv", "R1\talways A\tnever B; @violation{ System.exit(1); }");
        Diagnostics diagnostics = new Diagnostics();

        assertThat(Syntax.ofSentence(Span.of(sheet, 3, 11), diagnostics))
                .extracting(Clause::word)
                .containsExactly("always");
        assertThat(Syntax.ofSentence(Span.of(sheet, 12, sheet.text().length()), diagnostics))
                .isNull();
        assertThat(diagnostics.inOrder())
                .extracting(Diagnostic::message)
                .containsExactly("expected nothing more, but found '@'");
    }

    private static Property rule(String text) {
        return Specs.clean(NAMES + text).properties().get(0);
    }
}
