package org.vespec.gen.internal.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ValueType;

/**
 * An {@code each} rule that looks ahead with {@code o} alone, one packet deep. A key then has at most one open origin:
 * its latest packet. What the formula reads there is kept, and it is judged again at each deadline and at the next
 * packet.
 */
final class NextForm {
    private final EachForm each;
    private final RuleBuilder rule;
    private final List<Formula.Temporal> operators;
    private final List<Long> deadlines;
    private final boolean needsTimer;
    private final Var isOpen;
    private final Var origin;
    private final Var originTime;
    private final @Nullable Var openKeys;
    private final Map<Formula, Truth> kept = new HashMap<>();
    private final Block keep = new Block();

    NextForm(EachForm each, List<Formula.Temporal> operators) {
        this.each = each;
        this.operators = operators;
        rule = each.rule;
        deadlines = operators.stream()
                .map(operator -> operator.bound().high())
                .distinct()
                .sorted()
                .toList();
        needsTimer =
                deadlines.get(0) != Interval.INFINITE && !(rule.sight.seesEveryPacket() && rule.shared.keys == null);
        isOpen = rule.state("isOpen", ValueType.BOOLEAN, "whether the latest packet is an origin that waits");
        origin = rule.state("origin", ValueType.LONG, "");
        originTime = rule.state("originTime", ValueType.LONG, "");
        openKeys = rule.shared.keys == null ? null : rule.single("openKeys", ValueType.LONG, "");
    }

    FormCode code() {
        Block check = new Block();
        // All that the new origin needs is fixed first, since a handler for the old one may change variables.
        Map<Formula, Truth> fixed = new HashMap<>();
        boolean mayChange = rule.parts.usage.isWrittenByHandlers(Usage.namedBy(rule.property));
        Function<Formula, Truth> present = mayChange
                ? formula -> fixed.computeIfAbsent(
                        formula, unused -> rule.lowering.truth(formula).let(check, "part" + rule.idOf(formula)))
                : rule.lowering::truth;
        Expr premise = mayChange ? check.let("premise", each.premise) : each.premise;
        Function<Formula, Truth> atOrigin = formula -> keptValue(formula, present);

        Block close = closeAtNextPacket(each.reading(atOrigin, this::atNextPacket));
        Block expire = deadlines.get(0) == Interval.INFINITE ? new Block() : expire(atOrigin);
        Block judge = each.judgeOrigin(each.reading(present, operator -> Truth.UNKNOWN), new Block(), open());
        check.when(isOpen.get(), close).when(premise, judge);

        Expr pending = openKeys == null ? Exprs.cast(ValueType.LONG, isOpen.get()) : openKeys.get();
        if (expire.isEmpty()) {
            return new FormCode(RulePlan.Form.NEXT, check, null, pending);
        }
        Procedure procedure = rule.procedure("expire", "", new Block().when(isOpen.get(), expire));
        if (needsTimer) {
            return new FormCode(RulePlan.Form.NEXT, check, procedure, pending);
        }
        Expr isDue = Exprs.inTurn(isOpen.get(), Exprs.not(isInTime(deadlines.get(0))));
        return new FormCode(
                RulePlan.Form.NEXT, check, null, pending, new Block().when(isDue, procedure.run(rule.key())));
    }

    private Truth keptValue(Formula formula, Function<Formula, Truth> present) {
        return kept.computeIfAbsent(formula, unused -> {
            Truth truth = present.apply(formula);
            String name = "part" + rule.idOf(formula);
            String note = rule.parts.written.print(formula) + " at the origin";
            return truth.isTwoValued()
                    ? Truth.of(keep(name, truth.surely(), note))
                    : new Truth(
                            keep(name + "Surely", truth.surely(), note), keep(name + "Possibly", truth.possibly(), ""));
        });
    }

    private Expr keep(String name, Expr value, String note) {
        if (Exprs.isConstant(value)) {
            return value;
        }
        Var variable = rule.state(name, ValueType.BOOLEAN, note);
        keep.add(variable.set(value));
        return variable.get();
    }

    private Block open() {
        Block open = rule.noteOrigin(List.of(withoutNext(rule.property.formula())))
                .add(setOpen(true))
                .add(origin.set(Exprs.PACKET))
                .add(originTime.set(Exprs.NOW))
                .add(keep);
        return needsTimer ? open.add(rule.setTimer(Exprs.later(Exprs.NOW, deadlines.get(0)))) : open;
    }

    private static Formula withoutNext(Formula formula) {
        return Formulas.is(formula, Formula.Operator.NEXT)
                ? Formula.Literal.TRUE
                : Formulas.mapOperands(formula, NextForm::withoutNext);
    }

    private Block setOpen(boolean value) {
        Block block = Block.of(isOpen.set(Exprs.of(value)));
        return openKeys == null
                ? block
                : block.add(
                        openKeys.set(Exprs.binary(openKeys.get(), value ? Infix.PLUS : Infix.MINUS, Exprs.whole(1))));
    }

    private Expr isInTime(long deadline) {
        return Exprs.isAgo(originTime.get(), 0, deadline);
    }

    /** An origin is never open beyond the last deadline. */
    private Truth atNextPacket(Formula.Temporal operator) {
        Interval bound = operator.bound();
        long high = bound.high() == lastDeadline() ? Interval.INFINITE : bound.high();
        return Truth.of(Exprs.isAgo(originTime.get(), bound.low(), high))
                .and(rule.lowering.truth(operator.operands().get(0)));
    }

    private long lastDeadline() {
        return deadlines.get(deadlines.size() - 1);
    }

    private Block closeAtNextPacket(Lowering reading) {
        Expr failure = operators.size() == 1
                ? blameOnly(operators.get(0))
                : Blame.find(each.demand, reading, part -> Blame.on(rule, part, Blame.Why.LATER));
        return setOpen(false).add(judge(reading, failure));
    }

    private Expr blameOnly(Formula.Temporal operator) {
        Formula blamed = Blame.later(each.demand);
        Expr byPacket = blamed.equals(operator)
                ? Blame.find(operator.operands().get(0), rule.lowering, part -> Blame.on(rule, part, Blame.Why.AT_NEXT))
                : Blame.on(rule, blamed, Blame.Why.LATER);
        long low = operator.bound().low();
        return low == 0
                ? byPacket
                : Exprs.choice(
                        Exprs.isAgo(originTime.get(), low, Interval.INFINITE),
                        byPacket,
                        Blame.on(rule, blamed, Blame.Why.TOO_EARLY));
    }

    private Block judge(Lowering reading, Expr failure) {
        return each.judge(
                reading.truth(each.demand),
                reading.truth(each.innerPremise).surely(),
                Block.of(rule.violate(origin.get(), originTime.get(), failure)),
                Block.of(rule.tell(Operation.NOTE_UNKNOWN_VALUE)));
    }

    /** The first deadline has passed. An operator whose own has not is still unknown. */
    private Block expire(Function<Formula, Truth> atOrigin) {
        Lowering reading = each.reading(
                atOrigin,
                operator -> new Truth(Exprs.FALSE, mayYetHold(operator.bound().high())));
        Expr failure = Blame.find(each.demand, reading, part -> Blame.on(rule, part, Blame.Why.NOTHING_FOLLOWED));
        Block wait = new Block();
        if (needsTimer) {
            Expr next = Exprs.duration(lastDeadline());
            for (int i = deadlines.size() - 2; i > 0; i--) {
                next = Exprs.choice(isInTime(deadlines.get(i)), Exprs.duration(deadlines.get(i)), next);
            }
            wait.add(rule.setTimer(Operation.LATER.of(originTime.get(), next)));
        }
        Expr waits = Exprs.and(
                mayYetHold(lastDeadline()), Exprs.not(reading.truth(each.demand).isKnown()));
        return new Block().either(waits, wait, setOpen(false).add(judge(reading, failure)));
    }

    private Expr mayYetHold(long deadline) {
        return deadline == deadlines.get(0) ? Exprs.FALSE : isInTime(deadline);
    }
}
