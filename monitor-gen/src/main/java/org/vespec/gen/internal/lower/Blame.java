package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.lang.internal.model.Formula;

/** Finds the part of an {@code each} rule that a violation is blamed on: a conclusion, or one of its conjuncts. */
final class Blame {
    /** Why that part failed. */
    enum Why {
        AT_ORIGIN("false at this packet"),
        AT_NEXT("false at the next packet"),
        LATER("made false by a later packet"),
        TOO_EARLY("the next packet came too early"),
        NOTHING_FOLLOWED("no packet followed in time"),
        TIMED_OUT("the time ran out");

        private final String words;

        Why(String words) {
            this.words = words;
        }
    }

    private Blame() {}

    static RulePlan.Failure failure(RuleBuilder rule, Formula part, Why why) {
        boolean isDeadline = why == Why.NOTHING_FOLLOWED || why == Why.TIMED_OUT;
        return new RulePlan.Failure(rule.idOf(part), rule.parts.written.print(part), why.words, isDeadline);
    }

    static Expr on(RuleBuilder rule, Formula part, Why why) {
        return rule.failure(failure(rule, part, why));
    }

    /** The failure of a formula that is false as the lowering reads it; the function gives that of a part. */
    static Expr find(Formula formula, Lowering reading, Function<Formula, Expr> failure) {
        if (formula instanceof Formula.Implies implies && !implies.conclusion().equals(Formula.Literal.FALSE)) {
            return find(implies.conclusion(), reading, failure);
        }
        if (!(formula instanceof Formula.And)) {
            return failure.apply(formula);
        }
        // A conjunct that waits is to blame only if no other is.
        List<Formula> conjuncts = new ArrayList<>(Formulas.flatten(formula, true));
        conjuncts.sort(Comparator.comparing(Formulas::looksAhead));
        Expr blamed = find(conjuncts.get(conjuncts.size() - 1), reading, failure);
        for (int i = conjuncts.size() - 2; i >= 0; i--) {
            Formula conjunct = conjuncts.get(i);
            blamed = Exprs.choice(reading.truth(conjunct).isFalse(), find(conjunct, reading, failure), blamed);
        }
        return blamed;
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
}
