package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.ValueType;

/**
 * Counts the checks of a rule of the paper's form that held, which its automaton cannot tell. A check begins where the
 * premise holds: at any packet under {@code []}, else at the first. It has held once the packets that its {@code o}s
 * speak of have come, and then whatever it awaits, with no violation; or once the rule is validated.
 */
final class AutomatonChecks {
    private static final int MAX_DEPTH = Long.SIZE - 2;

    private final RuleBuilder rule;
    private final Block whileUndecided = new Block();
    private final Block forget = new Block();
    private final List<Expr> open = new ArrayList<>();
    private final Expr isFirst;
    private final Expr premise;
    private final Expr begins;

    /** Adds to {@code step} what must run at every packet that the automaton takes. */
    AutomatonChecks(RuleBuilder rule, Formula body, Block step) {
        this.rule = rule;
        premise = rule.lowering
                .truth(Premise.of(body, part -> !Formulas.looksAhead(part)))
                .surely();
        if (body.equals(rule.property.formula())) {
            Var started = state("started", ValueType.BOOLEAN, "");
            isFirst = Exprs.not(started.get());
            begins = step.let("begins", Exprs.and(isFirst, premise));
            step.add(started.set(Exprs.TRUE));
        } else {
            isFirst = Exprs.FALSE;
            begins = step.let("begins", premise);
        }
        Expr matured = delayed(Exprs.cast(ValueType.LONG, begins), Math.min(MAX_DEPTH, depth(body)));
        List<Formula> goals = new ArrayList<>();
        collectGoals(body, true, goals);
        if (goals.isEmpty()) {
            whileUndecided.add(rule.tell(Operation.HOLD, matured));
        } else {
            await(matured, Formulas.chain(goals, false));
        }
        if (Formulas.looksAhead(body)) {
            whileUndecided.add(rule.tell(Operation.NOTE_BEGUN, begins));
        }
    }

    Block whileUndecided() {
        return whileUndecided;
    }

    Block atValidation() {
        return new Block().when(Exprs.or(begins, Exprs.or(open)), rule.hold());
    }

    /** False at a packet where there is nothing to count. */
    Expr hasWork() {
        return Exprs.or(Exprs.or(open), isFirst, premise);
    }

    Block forget() {
        return forget;
    }

    private Var state(String name, ValueType type, String note) {
        Var variable = rule.state(name, type, note);
        forget.add(variable.set(type == ValueType.BOOLEAN ? Exprs.FALSE : Exprs.whole(0)));
        return variable;
    }

    private Expr delayed(Expr begun, int packets) {
        if (packets == 0) {
            return begun;
        }
        Var recent = state("begun", ValueType.LONG, "bit n: a check began n packets ago");
        Expr mask = Exprs.whole((1L << packets) - 1);
        Expr young = Exprs.binary(recent.get(), Infix.BIT_AND, mask);
        open.add(Exprs.binary(young, Infix.NOT_EQUAL, Exprs.whole(0)));
        whileUndecided.add(
                recent.set(Exprs.binary(Exprs.binary(young, Infix.SHIFT_LEFT, Exprs.integer(1)), Infix.BIT_OR, begun)));
        return Exprs.binary(recent.get(), Infix.SHIFT_RIGHT, Exprs.integer(packets));
    }

    private void await(Expr matured, Formula goal) {
        Var waiting = state("waiting", ValueType.LONG, "checks that await something");
        open.add(Exprs.binary(waiting.get(), Infix.NOT_EQUAL, Exprs.whole(0)));
        Lowering reading = rule.lowering.assuming(part -> {
            if (!Formulas.looksAhead(part)) {
                return rule.lowering.truth(part);
            }
            return part instanceof Formula.Temporal ? Truth.UNKNOWN : null;
        });
        whileUndecided
                .add(waiting.set(Exprs.plus(waiting.get(), matured)))
                .when(
                        reading.truth(goal).possibly(),
                        rule.tell(Operation.HOLD, waiting.get()),
                        waiting.set(Exprs.whole(0)));
    }

    private static int depth(Formula formula) {
        int below = formula.operands().stream()
                .mapToInt(AutomatonChecks::depth)
                .max()
                .orElse(0);
        return Formulas.is(formula, Formula.Operator.NEXT) ? below + 1 : below;
    }

    /** What must come at some time for the formula to be as wanted. */
    private static void collectGoals(Formula formula, boolean wanted, List<Formula> goals) {
        List<Formula> operands = formula.operands();
        if (wanted
                && (Formulas.is(formula, Formula.Operator.EVENTUALLY)
                        || Formulas.is(formula, Formula.Operator.UNTIL))) {
            goals.add(operands.get(operands.size() - 1));
        } else if (!wanted && Formulas.is(formula, Formula.Operator.ALWAYS)) {
            goals.add(new Formula.Not(operands.get(0)));
        }
        for (int i = 0; i < operands.size(); i++) {
            boolean negates = formula instanceof Formula.Not || formula instanceof Formula.Implies && i == 0;
            collectGoals(operands.get(i), wanted != negates, goals);
        }
    }
}
