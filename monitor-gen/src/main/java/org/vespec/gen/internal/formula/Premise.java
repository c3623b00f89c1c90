package org.vespec.gen.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.vespec.lang.internal.model.Formula;

/** Splits a rule into what sets it off and what it then demands. */
public final class Premise {
    private Premise() {}

    /**
     * A condition without which a packet cannot put the rule to the test.
     *
     * @param known whether a formula can be worked out at the packet; parts that cannot are left out
     */
    public static Formula of(Formula rule, Predicate<Formula> known) {
        // "A => false" forbids A, so every packet tests it.
        if (rule instanceof Formula.Implies implies && !implies.conclusion().equals(Formula.Literal.FALSE)) {
            List<Formula> needed = new ArrayList<>(Formulas.flatten(implies.premise(), true));
            needed.add(of(implies.conclusion(), known));
            needed.removeIf(known.negate().or(Formula.Literal.TRUE::equals));
            return Formulas.chain(needed, true);
        }
        if (rule instanceof Formula.And) {
            List<Formula> any =
                    rule.operands().stream().map(part -> of(part, known)).toList();
            return any.contains(Formula.Literal.TRUE) ? Formula.Literal.TRUE : Formulas.chain(any, false);
        }
        return Formula.Literal.TRUE;
    }

    /** Adds those premises of a rule that do not look ahead to a list, and returns the rest of the rule. */
    public static Formula takeOff(Formula rule, List<Formula> premises) {
        if (!(rule instanceof Formula.Implies implies) || implies.conclusion().equals(Formula.Literal.FALSE)) {
            return rule;
        }
        List<Formula> ahead = new ArrayList<>();
        List<Formula> conjuncts = Formulas.looksAhead(implies.premise())
                ? Formulas.flatten(implies.premise(), true)
                : List.of(implies.premise());
        conjuncts.forEach(conjunct -> (Formulas.looksAhead(conjunct) ? ahead : premises).add(conjunct));
        Formula rest = takeOff(implies.conclusion(), premises);
        return ahead.isEmpty() ? rest : new Formula.Implies(Formulas.chain(ahead, true), rest);
    }

    /** What is left of a rule without its premises. */
    public static Formula conclusion(Formula rule) {
        return rule instanceof Formula.Implies implies ? conclusion(implies.conclusion()) : rule;
    }

    /** A rule of the paper's form without the {@code []} around it, or around its conjuncts. */
    public static Formula withoutAlways(Formula rule) {
        if (Formulas.is(rule, Formula.Operator.ALWAYS)) {
            return withoutAlways(rule.operands().get(0));
        }
        return rule instanceof Formula.And ? Formulas.mapOperands(rule, Premise::withoutAlways) : rule;
    }
}
