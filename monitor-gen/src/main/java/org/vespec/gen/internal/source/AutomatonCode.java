package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.automaton.Drawing;
import org.vespec.gen.internal.automaton.Guards;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Property;
import org.vespec.runtime.generated.TableRule;
import org.vespec.runtime.generated.WideRule;

/** A rule of the paper's form: its automaton, and the step that feeds it a packet. */
final class AutomatonCode {
    /** A table is filled at each start, and should stay in the cache. */
    private static final int MAX_TABLE_BITS = 14;

    private static final int MAX_EXPLAINED_STATES = 16;
    private static final int MAX_LITERAL_CHARACTERS = 60_000;

    private AutomatonCode() {}

    static Class<?> typeFor(Automaton automaton) {
        int inputs = automaton.inputs().size();
        boolean small = inputs < MAX_TABLE_BITS && automaton.states() << inputs <= 1 << MAX_TABLE_BITS;
        return small ? TableRule.class : WideRule.class;
    }

    static void write(RuleParts rule, FormulaCode formulas, Automaton automaton) {
        Formula body = Premise.withoutAlways(rule.property.formula());
        Drawing.lines(automaton).forEach(line -> rule.setUp.add(Members.comment(line)));
        rule.configure("transitions($L, $L)", automaton.inputs().size(), literals(automaton.encode()));
        rule.configure("explain($L)", explanation(body, automaton));
        if (rule.property.handlers().stream().anyMatch(handler -> handler.outcome() == Property.Outcome.UNKNOWN)) {
            rule.configure("handlesUnknown()");
        }
        Formula premise =
                Premise.of(body, part -> Formulas.temporals(part).findAny().isEmpty());
        rule.check("$N.trigger($L)", rule.field, formulas.of(premise, false).code());
        List<CodeBlock> bits = new ArrayList<>();
        boolean isTable = typeFor(automaton) == TableRule.class;
        for (int input = 0; input < automaton.inputs().size(); input++) {
            CodeBlock value = formulas.atom(automaton.inputs().get(input)).code();
            if (isTable) {
                bits.add(CodeBlock.of("bit($L, $L)", value, input));
            } else {
                rule.check("$N.set($L, $L)", rule.field, input, value);
            }
        }
        if (isTable) {
            rule.check("$N.step($L, $L)", rule.field, rule.key(), bits.isEmpty() ? "0" : CodeBlock.join(bits, "$W| "));
        } else {
            rule.check("$N.step($L)", rule.field, rule.key());
        }
    }

    private static CodeBlock literals(String text) {
        List<CodeBlock> parts = new ArrayList<>();
        for (int from = 0; from < text.length(); from += MAX_LITERAL_CHARACTERS) {
            parts.add(CodeBlock.of("$S", text.substring(from, Math.min(text.length(), from + MAX_LITERAL_CHARACTERS))));
        }
        return CodeBlock.join(parts, ",$W");
    }

    private static CodeBlock explanation(Formula body, Automaton automaton) {
        List<String> texts = new ArrayList<>(List.of(FormulaText.of(Premise.conclusion(body))));
        int explained = Math.min(automaton.states(), Automaton.START + MAX_EXPLAINED_STATES);
        for (int state = Automaton.START; state < explained; state++) {
            texts.add(Guards.of(automaton, state, target -> target != Automaton.VIOLATED)
                    .filter(needed -> !(needed instanceof Formula.Literal))
                    .map(FormulaText::of)
                    .orElse(""));
        }
        return texts.stream()
                .map(text -> CodeBlock.of("$S", Members.brief(text)))
                .collect(CodeBlock.joining(",$W"));
    }
}
