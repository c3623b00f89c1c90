package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.lang.internal.model.Formula;

/**
 * What the forms of an {@code each} rule have in common. A packet is an origin only if the rule's premise surely holds
 * there. The rest of the formula is then judged with its future operators unknown, and waits only if that leaves it
 * open. False is a violation. True is a check that held, provided that any inner premise held too.
 */
final class EachForm {
    final RuleBuilder rule;

    /** The part of the premise that the packet itself decides. */
    final Expr premise;

    /** What the rule then demands. */
    final Formula demand;

    /** Without this, the demand is met in an empty way, as a conjunction of implications can be. */
    final Formula innerPremise;

    private EachForm(RuleBuilder rule) {
        this.rule = rule;
        List<Formula> present = new ArrayList<>();
        demand = Premise.takeOff(rule.property.formula(), present);
        premise = Truth.all(present.stream().map(rule.lowering::truth).toList()).surely();
        innerPremise = Premise.of(demand, part -> true);
    }

    /** Picks the cheapest form that can judge the rule. */
    static FormCode of(RuleBuilder rule, Block beforeViolation) {
        EachForm each = new EachForm(rule);
        List<Formula.Temporal> ahead =
                Formulas.temporals(each.demand).filter(Formulas::looksAhead).toList();
        if (ahead.isEmpty()) {
            return each.immediate(beforeViolation);
        }
        boolean isFlat = !Formulas.looksAhead(each.innerPremise)
                && ahead.stream()
                        .flatMap(operator -> operator.operands().stream())
                        .noneMatch(Formulas::looksAhead);
        // Only a network can call an origin decided while it still waits to see whether the check counts.
        isFlat &= Formulas.temporals(each.demand).filter(rule::mustFill).allMatch(ahead::contains);
        if (isFlat && ahead.stream().allMatch(operator -> operator.operator() == Formula.Operator.NEXT)) {
            return new NextForm(each, ahead).code();
        }
        return isFlat && ahead.size() == 1 ? new WaitingForm(each, ahead.get(0)).code() : new NetworkForm(each).code();
    }

    private FormCode immediate(Block beforeViolation) {
        Block judge = judgeOrigin(rule.lowering, beforeViolation, unknownOrEmpty(rule.lowering));
        return new FormCode(RulePlan.Form.IMMEDIATE, new Block().when(premise, judge), null, Exprs.whole(0));
    }

    /** Reads the present as it is, and each future operator as the function says. */
    Lowering reading(Function<Formula, Truth> present, Function<Formula.Temporal, Truth> future) {
        return rule.lowering.assuming(formula -> {
            if (!Formulas.looksAhead(formula)) {
                return present.apply(formula);
            }
            return formula instanceof Formula.Temporal operator ? future.apply(operator) : null;
        });
    }

    /** Reads the current packet as an origin, of whose future nothing is known. */
    Lowering atOrigin() {
        return reading(rule.lowering::truth, operator -> Truth.UNKNOWN);
    }

    /** Judges the current packet as an origin; {@code open} runs if it is neither true nor false. */
    Block judgeOrigin(Lowering reading, Block beforeViolation, Block open) {
        Truth truth = reading.truth(demand);
        Block violation = new Block();
        if (!truth.possibly().equals(Exprs.TRUE)) {
            Expr failure = Blame.find(demand, reading, part -> Blame.on(rule, part, Blame.Why.AT_ORIGIN));
            violation.add(beforeViolation).add(rule.violate(Exprs.PACKET, Exprs.NOW, failure));
        }
        return judge(truth, reading.truth(innerPremise).surely(), violation, open);
    }

    /** Runs one of the two blocks, or counts a check that held if {@code counts}. */
    Block judge(Truth truth, Expr counts, Block violation, Block neither) {
        Block holds = new Block().when(counts, rule.hold());
        return new Block()
                .either(
                        truth.surely(),
                        holds,
                        truth.isTwoValued() ? violation : new Block().either(truth.possibly(), neither, violation));
    }

    private Block unknownOrEmpty(Lowering reading) {
        reading.truth(demand);
        Block note = new Block()
                .either(
                        Exprs.or(rule.emptyWindows),
                        Block.of(rule.tell(Operation.NOTE_EMPTY_WINDOW)),
                        Block.of(rule.tell(Operation.NOTE_UNKNOWN_VALUE)));
        return new Block().when(reading.truth(innerPremise).surely(), note);
    }
}
