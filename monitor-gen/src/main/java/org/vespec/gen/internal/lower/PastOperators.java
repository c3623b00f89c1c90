package org.vespec.gen.internal.lower;

import java.util.List;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ValueType;

/**
 * The operators that look back, over operands that do not look ahead. Each is monotone, so its three-valued form is the
 * two-valued one twice: once over what surely held, and once over what possibly did.
 */
final class PastOperators {
    private static final int MAX_STATED_CAPACITY = 64;

    private final RuleBuilder rule;

    PastOperators(RuleBuilder rule) {
        this.rule = rule;
    }

    Truth truth(Formula.Temporal temporal) {
        Truth truth = rule.shared.past.get(temporal);
        if (truth == null) {
            List<Truth> operands =
                    temporal.operands().stream().map(rule.lowering::truth).toList();
            Truth last = operands.get(operands.size() - 1);
            rule.steps.comment(rule.parts.written.print(temporal));
            truth = switch (temporal.operator()) {
                case PREVIOUS, ONCE -> step(temporal, Truth.TRUE, last);
                case HISTORICALLY -> step(temporal, Truth.TRUE, last.not()).not();
                case SINCE -> step(temporal, operands.get(0), last);
                default -> throw new IllegalArgumentException(temporal.operator() + " looks ahead");
            };
            rule.shared.past.put(temporal, truth);
        }
        return truth;
    }

    private Truth step(Formula.Temporal temporal, Truth left, Truth right) {
        String name = "past" + rule.idOf(temporal);
        if (left.isTwoValued() && right.isTwoValued()) {
            return Truth.of(step(temporal, name, left.surely(), right.surely()));
        }
        return new Truth(
                step(temporal, name + "Surely", left.surely(), right.surely()),
                step(temporal, name + "Possibly", left.possibly(), right.possibly()));
    }

    private Expr step(Formula.Temporal temporal, String name, Expr left, Expr right) {
        Interval bound = temporal.bound();
        if (temporal.operator() == Formula.Operator.PREVIOUS) {
            return previously(name, bound, right);
        }
        if (bound.low() > 0 && bound.high() != Interval.INFINITE) {
            return sinceBetween(name, bound, left, right);
        }
        Var seen = rule.state(name, ValueType.BOOLEAN, "");
        Expr lasts = Exprs.and(left, seen.get());
        if (bound.isAll()) {
            rule.steps.add(seen.set(Exprs.or(right, lasts)));
            return seen.get();
        }
        Var time = rule.state(name + "Time", ValueType.LONG, "");
        if (bound.low() == 0) {
            // Only the latest packet with the right side matters.
            rule.steps.either(
                    right,
                    Block.of(seen.set(Exprs.TRUE), time.set(Exprs.NOW)),
                    left.equals(Exprs.TRUE) ? new Block() : Block.of(seen.set(lasts)));
        } else {
            // Only the earliest does, since the left side last failed.
            rule.steps.when(Exprs.not(lasts), seen.set(right), time.set(Exprs.NOW));
        }
        return Exprs.and(seen.get(), Exprs.isAgo(time.get(), bound.low(), bound.high()));
    }

    private Expr previously(String name, Interval bound, Expr operand) {
        Expr inTime = bound.isAll() ? Exprs.TRUE : Exprs.isWithin(gap(), bound.low(), bound.high());
        Var value = rule.scratch(name, ValueType.BOOLEAN, "");
        Var kept = rule.state(name + "Kept", ValueType.BOOLEAN, "");
        rule.steps.add(value.set(Exprs.and(kept.get(), inTime))).add(kept.set(operand));
        return value.get();
    }

    private Expr gap() {
        Var gap = rule.shared.gap;
        if (gap == null) {
            gap = rule.scratch("gap", ValueType.LONG, "the time since the packet before");
            Var last = rule.state("lastTime", ValueType.LONG, "");
            rule.steps.add(gap.set(Exprs.minus(Exprs.NOW, last.get()))).add(last.set(Exprs.NOW));
            rule.shared.gap = gap;
        }
        return gap.get();
    }

    /** Each packet with the right side makes it true for a stretch of time; stretches that touch are kept as one. */
    private Expr sinceBetween(String name, Interval bound, Expr left, Expr right) {
        long width = bound.high() - bound.low();
        long most = bound.high() / (width + 1) + 2;
        Records stretches =
                rule.queue(name + "Stretches", most <= MAX_STATED_CAPACITY ? (int) most : 0, List.of("first", "last"));
        Expr isOver = Exprs.not(Exprs.and(left, Exprs.isAgo(stretches.oldest("last"), 0, bound.high())));
        Expr touches = Exprs.inTurn(stretches.hasAny(), Exprs.isAgo(stretches.newest("last"), 0, width));
        Var value = rule.scratch(name, ValueType.BOOLEAN, "");
        rule.steps
                .repeatWhile(Exprs.inTurn(stretches.hasAny(), isOver), Block.of(stretches.dropOldest()))
                .when(
                        right,
                        new Block()
                                .when(Exprs.not(touches), stretches.push(), stretches.setNewest("first", Exprs.NOW))
                                .add(stretches.setNewest("last", Exprs.NOW)))
                .add(value.set(Exprs.inTurn(
                        stretches.hasAny(), Exprs.isAgo(stretches.oldest("first"), bound.low(), Interval.INFINITE))));
        return value.get();
    }
}
