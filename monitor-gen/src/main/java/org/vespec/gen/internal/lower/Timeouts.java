package org.vespec.gen.internal.lower;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/**
 * When signals time out. A packet tells whether a signal is fresh now; sentences and windows must also know of a
 * timeout that fell between two packets.
 */
final class Timeouts {
    static final Expr NEVER = new Expr.Literal(ValueType.LONG, Long.MAX_VALUE, "never");

    /**
     * The first nanoseconds at which a signal is unknown.
     *
     * @param next unless another sample comes first
     * @param last of the latest timeout that a sample has ended
     */
    private record Clock(Var next, Var last) {}

    private final PlanParts parts;
    private final Map<Expr, Signal> byFreshness = new HashMap<>();
    private final Map<Signal, Clock> clocks = new HashMap<>();

    Timeouts(PlanParts parts) {
        this.parts = parts;
    }

    /** Whether the latest sample of a signal is recent enough. */
    Expr isFresh(Signal signal) {
        long timeout = signal.details().timeout();
        if (timeout == 0) {
            return Exprs.TRUE;
        }
        Expr isFresh = Exprs.isAgo(parts.ask(Operation.LAST_SAMPLE_TIME, signal.symbol()), 0, timeout);
        byFreshness.put(isFresh, signal);
        byFreshness.put(Exprs.not(isFresh), signal);
        return isFresh;
    }

    /** The signal, if the expression is what {@link #isFresh} gave for it, or the negation of that. */
    @Nullable
    Signal signalOf(Expr expression) {
        return expression instanceof Expr.Binary ? byFreshness.get(expression) : null;
    }

    /** What a condition is once the signal has timed out. */
    Expr after(Signal signal, Expr condition) {
        return signal.equals(signalOf(condition))
                ? Exprs.of(!condition.equals(isFresh(signal)))
                : ExprRewriter.mapOperands(condition, operand -> after(signal, operand));
    }

    /** The signals whose timeout changes the expression. */
    Set<Signal> in(Expr expression) {
        Set<Signal> signals = new LinkedHashSet<>();
        Stream.ofNullable(signalOf(expression)).forEach(signals::add);
        expression.operands().forEach(operand -> signals.addAll(in(operand)));
        return signals;
    }

    /** The first nanosecond at which a signal that was fresh at a moment was, or will be, unknown. */
    Expr firstAfter(Expr moment, Signal signal) {
        Clock clock = clocks.computeIfAbsent(signal, this::clock);
        Expr last = clock.last().get();
        return Exprs.choice(
                Exprs.binary(last, Infix.GREATER, moment), last, clock.next().get());
    }

    /** The same for the first of several signals. */
    Expr firstAfter(Expr moment, Collection<Signal> signals) {
        return earliest(signals.stream().map(signal -> firstAfter(moment, signal)));
    }

    static Expr earliest(Stream<Expr> times) {
        return times.reduce(Operation.MINIMUM::of).orElse(NEVER);
    }

    private Clock clock(Signal signal) {
        String name = signal.symbol().name();
        Var next = parts.state(name + "_timesOut", ValueType.LONG, null, "when it is unknown, unless a sample comes");
        Var last = parts.state(name + "_timedOut", ValueType.LONG, null, "when it last became unknown that way");
        parts.atSample(signal)
                .when(Exprs.binary(Exprs.NOW, Infix.AT_LEAST, next.get()), last.set(next.get()))
                .add(next.set(
                        Exprs.later(Exprs.later(Exprs.NOW, signal.details().timeout()), 1)));
        return new Clock(next, last);
    }
}
