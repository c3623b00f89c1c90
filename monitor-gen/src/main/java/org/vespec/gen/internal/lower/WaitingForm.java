package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ValueType;

/**
 * An {@code each} rule with one {@code <>}, {@code []} or {@code U}, over operands that do not look ahead. All three
 * wait for a right side while a left side holds; {@code [] f} waits for {@code !f}, and is true if that does not come.
 * Open origins stand in a queue, and are decided from the oldest on.
 */
final class WaitingForm {
    private static final String PACKET = "packet";
    private static final String TIME = "time";

    private final EachForm each;
    private final RuleBuilder rule;
    private final Formula.Temporal operator;
    private final Interval bound;
    private final Truth left;
    private final Truth right;

    /** What an origin comes to if the wait is met, and if it is not, as far as that differs between origins. */
    private final Map<String, Expr> outcomes = new LinkedHashMap<>();

    private final Records origins;
    private final Block marks = new Block();

    WaitingForm(EachForm each, Formula.Temporal operator) {
        this.each = each;
        this.operator = operator;
        rule = each.rule;
        bound = operator.bound();
        List<Truth> operands =
                operator.operands().stream().map(rule.lowering::truth).toList();
        Truth last = operands.get(operands.size() - 1);
        left = (operands.size() == 2 ? operands.get(0) : Truth.TRUE).let(rule.steps, "mayWait");
        right = asOperator(last).let(rule.steps, isAlways() ? "breaks" : "meets");
        for (boolean isMet : List.of(true, false)) {
            Lowering reading = reading(isMet ? Truth.TRUE : Truth.FALSE);
            Truth truth = reading.truth(each.demand);
            outcomes.put(fails(isMet), truth.isFalse());
            outcomes.put(
                    holds(isMet),
                    Exprs.and(truth.surely(), reading.truth(each.innerPremise).surely()));
        }
        List<String> fields = new ArrayList<>(List.of(PACKET, TIME));
        outcomes.keySet().stream().filter(this::isStored).forEach(fields::add);
        origins = rule.queue("origins", 0, fields);
    }

    private static String fails(boolean isMet) {
        return isMet ? "failsIfMet" : "failsIfNot";
    }

    private static String holds(boolean isMet) {
        return isMet ? "holdsIfMet" : "holdsIfNot";
    }

    private Expr atOrigin(String outcome) {
        return Objects.requireNonNull(outcomes.get(outcome));
    }

    private boolean isStored(String outcome) {
        return !Exprs.isConstant(atOrigin(outcome));
    }

    private boolean isAlways() {
        return operator.operator() == Formula.Operator.ALWAYS;
    }

    private Truth asOperator(Truth truth) {
        return isAlways() ? truth.not() : truth;
    }

    private Lowering reading(Truth isMet) {
        return each.reading(rule.lowering::truth, unused -> asOperator(isMet));
    }

    FormCode code() {
        Expr mayHaveMet = mayHaveMet();
        Expr isFilled = isFilled();
        Block after = new Block();
        Expr hasWaited = hasWaited(after);

        Block older = new Block()
                .repeatWhile(
                        Exprs.inTurn(right.surely(), origins.hasAny(), isOldEnough(Exprs.NOW)),
                        close(true, hasWaited, Exprs.TRUE, Blame.Why.LATER))
                .repeatWhile(
                        Exprs.inTurn(left.isFalse(), origins.hasAny()),
                        close(false, Exprs.not(mayHaveMet), Exprs.TRUE, Blame.Why.LATER));
        Truth metAtOnce = bound.low() == 0 ? right : Truth.FALSE;
        Block judge = new Block()
                .when(
                        each.premise,
                        each.judgeOrigin(reading(metAtOnce.or(left.and(Truth.UNKNOWN))), new Block(), open()));
        // A handler may change variables, so none may run before the new origin has been read.
        boolean mayChange = rule.parts.usage.isWrittenByHandlers(Usage.namedBy(rule.property));
        Block check = new Block().add(marks).add(mayChange ? judge : older).add(mayChange ? older : judge);

        Block expire = new Block()
                .when(
                        Exprs.inTurn(origins.hasAny(), Exprs.not(Exprs.isAgo(origins.oldest(TIME), 0, bound.high()))),
                        close(false, Exprs.not(mayHaveMet), isFilled, Blame.Why.TIMED_OUT))
                .when(origins.hasAny(), rule.setTimer(Exprs.later(origins.oldest(TIME), bound.high())));
        return new FormCode(
                RulePlan.Form.WAITING, check.add(after), rule.procedure("expire", "", expire), origins.total());
    }

    private Expr isOldEnough(Expr time) {
        return Exprs.isWithin(Exprs.minus(time, origins.oldest(TIME)), bound.low(), Interval.INFINITE);
    }

    /** Whether the right side was unknown at some packet that would have met the oldest origin. */
    private Expr mayHaveMet() {
        if (right.isTwoValued()) {
            return Exprs.FALSE;
        }
        Var packet = rule.state("maybeMetAt", ValueType.LONG, "the latest packet that may have ended the wait");
        Block mark = Block.of(packet.set(Exprs.PACKET));
        Expr inWindow = Exprs.TRUE;
        if (bound.low() > 0) {
            Var time = rule.state("maybeMetTime", ValueType.LONG, "");
            mark.add(time.set(Exprs.NOW));
            inWindow = isOldEnough(time.get());
        }
        marks.when(right.possibly(), mark);
        return Exprs.and(Exprs.binary(origins.oldest(PACKET), Infix.AT_MOST, packet.get()), inWindow);
    }

    /** Whether the left side has surely held since the oldest origin. */
    private Expr hasWaited(Block after) {
        if (left.isTwoValued()) {
            return Exprs.TRUE;
        }
        Var packet = rule.state("maybeBrokenAt", ValueType.LONG, "the latest packet that may have broken the wait");
        after.when(Exprs.not(left.surely()), packet.set(Exprs.PACKET));
        return Exprs.binary(origins.oldest(PACKET), Infix.GREATER, packet.get());
    }

    /** Whether the window of the oldest origin has had a packet. */
    private Expr isFilled() {
        if (!rule.mustFill(operator)) {
            return Exprs.TRUE;
        }
        Var time = rule.state("seenTime", ValueType.LONG, "the time of the latest packet");
        marks.add(time.set(Exprs.NOW));
        return isOldEnough(time.get());
    }

    private Block open() {
        Block open = rule.noteOrigin()
                .when(Exprs.not(origins.hasAny()), rule.setTimer(Exprs.later(Exprs.NOW, bound.high())))
                .add(origins.push())
                .add(origins.setNewest(PACKET, Exprs.PACKET))
                .add(origins.setNewest(TIME, Exprs.NOW));
        outcomes.keySet().stream()
                .filter(this::isStored)
                .forEach(outcome -> open.add(origins.setNewest(outcome, atOrigin(outcome))));
        return new Block().when(rule.isActive(), open);
    }

    /** Decides the oldest origin. It stays in the queue until then, since handlers cannot reach it. */
    private Block close(boolean isMet, Expr isSure, Expr isFilled, Blame.Why why) {
        Expr fails = Exprs.and(isSure, stored(fails(isMet)));
        Block violation = new Block();
        if (!fails.equals(Exprs.FALSE)) {
            Expr failure = Blame.on(rule, Blame.later(each.demand), why);
            violation.add(rule.violate(origins.oldest(PACKET), origins.oldest(TIME), failure));
        }
        Block counts =
                new Block().either(isFilled, Block.of(rule.hold()), Block.of(rule.tell(Operation.NOTE_EMPTY_WINDOW)));
        Block otherwise = new Block()
                .either(
                        Exprs.and(isSure, stored(holds(isMet))),
                        counts,
                        Block.of(rule.tell(Operation.NOTE_UNKNOWN_VALUE)));
        return new Block().either(fails, violation, otherwise).add(origins.dropOldest());
    }

    private Expr stored(String outcome) {
        return isStored(outcome)
                ? Exprs.binary(origins.oldest(outcome), Infix.NOT_EQUAL, Exprs.whole(0))
                : atOrigin(outcome);
    }
}
