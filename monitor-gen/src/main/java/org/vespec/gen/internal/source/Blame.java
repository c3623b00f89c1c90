package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;

/** Numbers the parts of an {@code each} rule that a violation can be blamed on: conclusions, and their conjuncts. */
final class Blame {
    private final FormulaCode formulas;
    private final Map<Formula, Integer> parts = new LinkedHashMap<>();

    Blame(FormulaCode formulas) {
        this.formulas = formulas;
    }

    int numberOf(Formula part) {
        return parts.computeIfAbsent(part, unused -> parts.size());
    }

    /** Java for the number of the part that makes a formula false at the current packet, given that it is false. */
    CodeBlock now(Formula formula) {
        if (formula instanceof Formula.Implies implies && !implies.conclusion().equals(Formula.Literal.FALSE)) {
            return now(implies.conclusion());
        }
        if (!(formula instanceof Formula.And)) {
            return CodeBlock.of("$L", numberOf(formula));
        }
        // A conjunct that waits is to blame only if no other is.
        List<Formula> conjuncts = new ArrayList<>(Formulas.flatten(formula, true));
        conjuncts.sort(Comparator.comparing(Formulas::looksAhead));
        Formula last = conjuncts.remove(conjuncts.size() - 1);
        CodeBlock.Builder choice = CodeBlock.builder().add("(");
        for (Formula conjunct : conjuncts) {
            choice.add("$L ? $L :$W", formulas.of(conjunct, true).not().operand(), now(conjunct));
        }
        return choice.add("$L)", now(last)).build();
    }

    /** The part to blame when the only future operator in a formula decides that it is false. */
    static Formula later(Formula formula) {
        if (formula instanceof Formula.Implies implies && Formulas.looksAhead(implies.conclusion())) {
            return later(implies.conclusion());
        }
        if (formula instanceof Formula.And) {
            return later(formula.operands().stream()
                    .filter(Formulas::looksAhead)
                    .findFirst()
                    .orElseThrow());
        }
        return formula;
    }

    CodeBlock texts() {
        return parts.keySet().stream()
                .map(part -> CodeBlock.of("$S", Members.brief(FormulaText.of(part))))
                .collect(CodeBlock.joining(",$W"));
    }
}
