package org.vespec.gen.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.lower.Usage;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;

/** How the signals that a rule reads limit the packets that it sees, and the values that it may trust. */
final class RuleSignals {
    private static final Comparator<Signal> BY_END = Comparator.comparingLong(SignalCode::end);

    private final Context context;
    private final Property rule;
    private final List<Signal> signals;

    /** Signals whose value the rule reads, and whose validity it leaves to us. */
    private final Set<Symbol> trusted = new HashSet<>();

    RuleSignals(Context context, Property rule) {
        this.context = context;
        this.rule = rule;
        this.signals = context.usage().signalsBehind(Usage.namedBy(rule));
        List<Expression> expressions = new ArrayList<>(Formulas.expressions(rule.formula()));
        expressions.addAll(Formulas.expressions(rule.when() == null ? Formula.Literal.TRUE : rule.when()));
        if (rule.per() != null) {
            expressions.add(new Expression.Read(rule.per()));
        }
        trusted.addAll(context.usage().behind(valuesIn(expressions)));
        for (Expression expression : expressions) {
            if (expression instanceof Expression.Valid valid) {
                trusted.remove(valid.signal());
            }
        }
    }

    static List<Symbol> valuesIn(List<Expression> expressions) {
        return expressions.stream()
                .filter(Expression.Read.class::isInstance)
                .map(read -> ((Expression.Read) read).symbol())
                .toList();
    }

    /** The signals of which a packet must carry one for the rule to see it; empty if the rule is not tied to any. */
    List<Signal> carriers() {
        return rule.when() == null && context.usage().followSignalsOnly(Usage.namedBy(rule)) ? signals : List.of();
    }

    Condition isCarried() {
        return carriers().isEmpty()
                ? Condition.TRUE
                : Condition.any(onePerPort(carriers(), BinaryOperator.minBy(BY_END)).stream()
                        .map(signal -> SignalCode.ask("isUpdated", signal.symbol(), context))
                        .toList());
    }

    /** Start-up is over. A rule that asks whether a signal is valid must also hear of one that never is. */
    Condition haveArrived() {
        List<Signal> toSample = new ArrayList<>();
        List<Condition> arrived = new ArrayList<>();
        for (Signal signal : signals) {
            if (SignalCode.canBeInvalid(signal) && trusted.contains(signal.symbol())) {
                arrived.add(SignalCode.ask("hasValue", signal.symbol(), context));
            } else {
                toSample.add(signal);
            }
        }
        for (Signal signal : onePerPort(toSample, BinaryOperator.maxBy(BY_END))) {
            arrived.add(SignalCode.ask("wasSampled", signal.symbol(), context));
        }
        return Condition.inTurn(arrived);
    }

    /** A packet that carries a signal carries all those of its port that end sooner, so one can speak for them all. */
    private static Collection<Signal> onePerPort(List<Signal> signals, BinaryOperator<Signal> choice) {
        return signals.stream()
                .collect(Collectors.toMap(Signal::port, signal -> signal, choice, LinkedHashMap::new))
                .values();
    }

    /** No signal behind these symbols has an invalid latest sample. */
    Condition areValid(Collection<Symbol> symbols) {
        return Condition.all(context.usage().signalsBehind(symbols).stream()
                .filter(signal -> SignalCode.canBeInvalid(signal) && trusted.contains(signal.symbol()))
                .map(signal -> SignalCode.ask("isValid", signal.symbol(), context))
                .toList());
    }
}
