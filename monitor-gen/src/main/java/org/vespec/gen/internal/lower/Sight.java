package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;

/**
 * Which packets a rule sees. Rules with equal sights step through the same packets, so they can share state.
 *
 * @param carriers the signals of which a packet must carry one; empty if the rule is not tied to any
 * @param when what else must hold at the packet
 * @param arrived start-up is over; once true, it stays so
 */
record Sight(List<Signal> carriers, Expr when, Expr arrived, List<Symbol> keys) {
    private static final Comparator<Signal> BY_END = Comparator.comparingLong(SignalLowering::end);

    static Sight of(Property rule, PlanParts parts) {
        Usage usage = parts.usage;
        Set<Symbol> named = Usage.namedBy(rule);
        List<Signal> signals = usage.signalsBehind(named);
        Set<Symbol> trusted = trusted(rule, usage);
        List<Expr> when = new ArrayList<>();
        if (rule.when() != null) {
            when.add(new Lowering(parts).truth(rule.when()).surely());
        }
        // An automaton has no way to doubt one input, and no rule can doubt its key.
        for (Signal signal : rule.claim() instanceof Claim.Once ? signals : usage.signalsBehind(rule.keys())) {
            if (trusted.contains(signal.symbol())) {
                when.add(parts.isKnown(signal));
            }
        }
        boolean isCarried = rule.when() == null && usage.followSignalsOnly(named);
        return new Sight(
                isCarried ? speakers(signals) : List.of(),
                Exprs.inTurn(when),
                arrived(signals, trusted, parts),
                rule.keys());
    }

    /** The signals whose value the rule reads, and whose validity it does not ask for itself. */
    private static Set<Symbol> trusted(Property rule, Usage usage) {
        List<Expression> expressions = Formulas.expressions(Usage.formulasOf(rule));
        List<Symbol> read = new ArrayList<>(rule.keys());
        for (Expression expression : expressions) {
            if (expression instanceof Expression.Read value) {
                read.add(value.symbol());
            } else if (expression instanceof Expression.Rate rate) {
                read.add(rate.signal());
            }
        }
        Set<Symbol> trusted = usage.behind(read);
        for (Expression expression : expressions) {
            if (expression instanceof Expression.Valid valid) {
                trusted.remove(valid.signal());
            }
        }
        return trusted;
    }

    /** A rule that asks whether a signal is valid must also hear of one that never is. */
    private static Expr arrived(List<Signal> signals, Set<Symbol> trusted, PlanParts parts) {
        return Exprs.inTurn(signals.stream()
                .<Expr>map(signal -> parts.ask(
                        trusted.contains(signal.symbol()) ? Operation.HAS_VALUE : Operation.WAS_SAMPLED,
                        signal.symbol()))
                .toList());
    }

    /**
     * A frame that carries a signal carries all those of its port that end sooner, so one can speak for them all.
     * Signals with a {@code When} speak for themselves.
     */
    private static List<Signal> speakers(List<Signal> signals) {
        Map<Object, Signal> speakers = new LinkedHashMap<>();
        for (Signal signal : signals) {
            speakers.merge(
                    signal.details().when() == null ? signal.port() : signal.symbol(),
                    signal,
                    BinaryOperator.minBy(BY_END));
        }
        return List.copyOf(speakers.values());
    }

    boolean seesEveryPacket() {
        return carriers.isEmpty() && when.equals(Exprs.TRUE) && arrived.equals(Exprs.TRUE);
    }
}
