package org.vespec.gen.internal.lower;

import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** {@code previous}, {@code changed}, {@code rose} and {@code fell}. Each skips the packets at which it is unknown. */
final class EarlierValues {
    private final RuleBuilder rule;

    EarlierValues(RuleBuilder rule) {
        this.rule = rule;
    }

    Known previous(Expression.Previous previous) {
        Symbol signal = sampledSignal(previous);
        return signal != null
                ? SampleHistory.previous(rule, signal)
                : rule.remember(rule.shared.values, previous, () -> atPacketBefore(previous));
    }

    /** The signal, if this goes by its samples and not by the packets that the rule sees. */
    private @Nullable Symbol sampledSignal(Expression.Previous previous) {
        return rule.property.claim() instanceof Sentence
                        && previous.condition().equals(Formula.Literal.TRUE)
                        && previous.operand() instanceof Expression.Read read
                        && read.symbol().kind() == Symbol.Kind.SIGNAL
                ? read.symbol()
                : null;
    }

    private Known atPacketBefore(Expression.Previous previous) {
        String name = "previous" + rule.idOf(previous);
        Known current = rule.lowering.value(previous.operand());
        Expr stores = Exprs.and(rule.lowering.truth(previous.condition()).surely(), current.known());
        String text = rule.parts.written.print(previous);
        Var value = rule.single(name, previous.type(), text);
        Var exists = rule.single(name + "Exists", ValueType.BOOLEAN, "");
        Var kept = rule.state(name + "Kept", previous.type(), "its value for the next packet");
        Var isKept = rule.state(name + "IsKept", ValueType.BOOLEAN, "");
        rule.steps
                .add(value.set(kept.get()))
                .add(exists.set(isKept.get()))
                .when(stores, kept.set(current.value()), isKept.set(Exprs.TRUE));
        return new Known(value.get(), exists.get());
    }

    Truth change(Expression.Change change) {
        Expression.Previous previous = new Expression.Previous(change.operand(), change.condition());
        rule.alias(previous, change);
        Known before = rule.lowering.value(previous);
        boolean isFalseAtFirst = change.operand() instanceof Expression.Truth
                && change.condition().equals(Formula.Literal.TRUE);
        Truth edge = isFalseAtFirst
                ? edge(change, Known.always(before.value())).and(Truth.of(before.known()))
                : edge(change, before);
        Symbol signal = sampledSignal(previous);
        if (signal != null) {
            return Truth.of(rule.parts.ask(Operation.IS_UPDATED, signal)).and(edge);
        }
        if (!looksBetweenPackets()) {
            return edge;
        }
        Expr surely = rule.instant(edge.surely());
        return new Truth(surely, edge.isTwoValued() ? surely : rule.instant(edge.possibly()));
    }

    private boolean looksBetweenPackets() {
        Claim claim = rule.property.claim();
        return claim instanceof Sentence
                || Formulas.expressions(claim.formulas()).stream().anyMatch(Expression.Lasted.class::isInstance);
    }

    private Truth edge(Expression.Change change, Known before) {
        return switch (change.edge()) {
            case ROSE ->
                rule.lowering.truth(change.operand()).and(Truth.of(before).not());
            case FELL -> rule.lowering.truth(change.operand()).not().and(Truth.of(before));
            case CHANGED -> {
                Known current = rule.lowering.value(change.operand());
                yield Truth.of(new Known(
                        Arithmetics.compare(current.value(), Expression.Relation.UNEQUAL, before.value()),
                        Exprs.and(current.known(), before.known())));
            }
        };
    }
}
