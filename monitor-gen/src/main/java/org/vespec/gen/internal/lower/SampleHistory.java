package org.vespec.gen.internal.lower;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * The samples of a signal before its latest, for {@code rate} and for {@code previous} in a sentence. Without keys they
 * follow the signal itself, whatever a rule sees, and all rules share them.
 */
final class SampleHistory {
    private static final double SECOND = 1e9;

    private final PlanParts parts;
    private final Signal signal;
    private final BiFunction<String, ValueType, Var> state;

    /** Runs at each sample. */
    private final Block sampled;

    private SampleHistory(PlanParts parts, Signal signal, BiFunction<String, ValueType, Var> state, Block sampled) {
        this.parts = parts;
        this.signal = signal;
        this.state = state;
        this.sampled = sampled;
    }

    /** The valid sample before the latest. */
    static Known previous(RuleBuilder rule, Symbol signal) {
        Expression previous = new Expression.Previous(new Expression.Read(signal), Formula.Literal.TRUE);
        return follow(rule, previous, signal, SampleHistory::previous);
    }

    static Known rate(RuleBuilder rule, Expression.Rate rate) {
        Known known = follow(rule, rate, rate.signal(), SampleHistory::rate);
        Expr isKnown = rule.lowering.isKnown(rule.parts.usage.signal(rate.signal()));
        return new Known(known.value(), Exprs.and(known.known(), isKnown));
    }

    private static Known follow(
            RuleBuilder rule, Expression expression, Symbol symbol, Function<SampleHistory, Known> kind) {
        PlanParts parts = rule.parts;
        Signal signal = parts.usage.signal(symbol);
        String name = symbol.name() + "_";
        if (rule.shared.keys == null) {
            BiFunction<String, ValueType, Var> state = (what, type) -> parts.state(name + what, type, null, "");
            return rule.remember(
                    parts.sampleValues,
                    expression,
                    () -> kind.apply(new SampleHistory(parts, signal, state, parts.atSample(signal))));
        }
        return rule.remember(rule.shared.values, expression, () -> {
            Block sampled = new Block();
            Known ofKey = kind.apply(
                    new SampleHistory(parts, signal, (what, type) -> rule.state(name + what, type, ""), sampled));
            rule.steps.when(parts.ask(Operation.IS_UPDATED, symbol), sampled);
            return rule.fix(expression, ofKey, rule.steps);
        });
    }

    private Known previous() {
        ValueType type = signal.symbol().type();
        Var previous = state.apply("previous", type);
        Var hasPrevious = state.apply("hasPrevious", ValueType.BOOLEAN);
        Var latest = state.apply("latest", type);
        Var hasLatest = state.apply("hasLatest", ValueType.BOOLEAN);
        sampled.add(previous.set(latest.get()))
                .add(hasPrevious.set(hasLatest.get()))
                .when(parts.isKnown(signal), latest.set(parts.read(signal.symbol())), hasLatest.set(Exprs.TRUE));
        return new Known(previous.get(), hasPrevious.get());
    }

    private Known rate() {
        Var rate = state.apply("rate", ValueType.DOUBLE);
        Var hasRate = state.apply("hasRate", ValueType.BOOLEAN);
        Var base = state.apply("rateBase", ValueType.DOUBLE);
        Var baseTime = state.apply("rateBaseTime", ValueType.LONG);
        Var hasBase = state.apply("hasRateBase", ValueType.BOOLEAN);
        Arithmetics arithmetics = new Arithmetics(parts);
        Expression read = new Expression.Read(signal.symbol());
        Expr value = arithmetics.inSteps(read, parts.read(signal.symbol()));
        Expr change = Exprs.binary(Exprs.minus(value, base.get()), Infix.TIMES, Exprs.real(SECOND));
        Expr elapsed = Exprs.minus(Exprs.NOW, baseTime.get());
        sampled.when(
                parts.isKnown(signal),
                hasRate.set(Exprs.and(hasBase.get(), Exprs.binary(Exprs.NOW, Infix.GREATER, baseTime.get()))),
                rate.set(Exprs.binary(change, Infix.DIVIDE, arithmetics.timesSteps(read, elapsed))),
                base.set(value),
                baseTime.set(Exprs.NOW),
                hasBase.set(Exprs.TRUE));
        return new Known(rate.get(), hasRate.get());
    }
}
