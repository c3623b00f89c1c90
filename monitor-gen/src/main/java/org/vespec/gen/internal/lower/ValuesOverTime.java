package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/** {@code count}, {@code duration}, and the way to the other values over time. */
final class ValuesOverTime {
    private static final String TIME = "time";

    private final RuleBuilder rule;

    ValuesOverTime(RuleBuilder rule) {
        this.rule = rule;
    }

    /** Null if the expression is no value over time. */
    @Nullable
    Known of(Expression expression) {
        if (expression instanceof Expression.Rate rate) {
            return SampleHistory.rate(rule, rate);
        }
        if (expression instanceof Expression.Count count) {
            return rule.remember(rule.shared.values, count, () -> count(count));
        }
        if (expression instanceof Expression.Lasted lasted) {
            return rule.remember(rule.shared.values, lasted, () -> duration(lasted));
        }
        if (expression instanceof Expression.Windowed window) {
            return rule.remember(rule.shared.values, window, () -> new SlidingWindow(rule, window).value());
        }
        return null;
    }

    private Known count(Expression.Count count) {
        Expr holds = rule.lowering.truth(count.condition()).surely();
        Records times = rule.queue("counted" + rule.idOf(count), 0, List.of(TIME));
        Expr isTooOld =
                Exprs.binary(Exprs.minus(Exprs.NOW, times.oldest(TIME)), Infix.GREATER, Exprs.duration(count.window()));
        Var counts = Var.local("counts", ValueType.BOOLEAN);
        Var size = rule.state("count" + rule.idOf(count), ValueType.LONG, "");
        Var due = rule.state("count" + rule.idOf(count) + "Due", ValueType.LONG, "the last moment of the oldest");
        Expr next = Exprs.choice(times.hasAny(), Exprs.later(times.oldest(TIME), count.window()), Timeouts.NEVER);
        Block change = new Block()
                .repeatWhile(Exprs.inTurn(times.hasAny(), isTooOld), Block.of(times.dropOldest()))
                .when(counts.get(), times.push(), times.setNewest(TIME, Exprs.NOW))
                .add(size.set(times.size()))
                .add(due.set(next));
        Block step =
                new Block().when(Exprs.or(counts.get(), Exprs.binary(Exprs.NOW, Infix.GREATER, due.get())), change);
        Known value = rule.fix(count, Known.always(size.get()), step);
        String text = rule.parts.written.print(count);
        rule.steps.add(rule.procedure("count" + rule.idOf(count) + "Of", text, step, counts)
                .run(rule.key(), holds));
        return value;
    }

    private Known duration(Expression.Lasted lasted) {
        Truth truth = rule.lowering.writtenOut().truth(lasted.condition());
        String name = "duration" + rule.idOf(lasted);
        Var lasts = rule.state(name + "Lasts", ValueType.BOOLEAN, "its condition has held since the packet before");
        Var began = rule.state(name + "Began", ValueType.LONG, "");
        Block block = rule.steps.comment(rule.parts.written.print(lasted));
        Expr holds = block.let(name + "Holds", truth.surely());
        Expr goesOn = Exprs.and(lasts.get(), holds);
        Expr after = rule.afterPacket(truth.surely());
        Set<Signal> timed = rule.parts.timeouts.in(after);
        if (timed.isEmpty()) {
            block.when(Exprs.not(goesOn), began.set(Exprs.NOW));
        } else {
            Var seen = rule.state(name + "Seen", ValueType.LONG, "the time of the packet before");
            block.when(Exprs.not(Exprs.and(goesOn, outlastsTimeouts(after, timed, seen.get()))), began.set(Exprs.NOW))
                    .add(seen.set(Exprs.NOW));
        }
        Known value = rule.fix(lasted, new Known(Exprs.minus(Exprs.NOW, began.get()), truth.isKnown()), block);
        // An instant may end the stretch, or begin one, straight after the packet.
        block.add(lasts.set(after.equals(truth.surely()) ? holds : after));
        return value;
    }

    /** No signal that the condition needs in order to be true has timed out since the packet before. */
    private Expr outlastsTimeouts(Expr condition, Set<Signal> timed, Expr seen) {
        Timeouts timeouts = rule.parts.timeouts;
        List<Expr> survives = new ArrayList<>();
        for (Signal signal : timed) {
            survives.add(Exprs.or(
                    Exprs.binary(timeouts.firstAfter(seen, signal), Infix.GREATER, Exprs.NOW),
                    timeouts.after(signal, condition)));
        }
        return Exprs.and(survives);
    }
}
