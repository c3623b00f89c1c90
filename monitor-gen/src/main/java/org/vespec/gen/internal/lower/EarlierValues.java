package org.vespec.gen.internal.lower;

import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.ValueType;

/** {@code previous}, {@code changed}, {@code rose} and {@code fell}. Each skips the packets at which it is unknown. */
final class EarlierValues {
    private final RuleBuilder rule;

    EarlierValues(RuleBuilder rule) {
        this.rule = rule;
    }

    Known previous(Expression.Previous previous) {
        SharedState.Remembered remembered = rule.shared.values.get(previous);
        if (remembered == null) {
            remembered = remember(previous, "previous" + rule.idOf(previous));
            rule.shared.values.put(previous, remembered);
        }
        if (remembered.slot() >= 0) {
            rule.shown.add(remembered.slot());
        }
        return remembered.value();
    }

    private SharedState.Remembered remember(Expression.Previous previous, String name) {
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
        int slot = previous.operand() instanceof Expression.Truth
                ? -1
                : rule.parts.show(new Plan.Shown(FormulaText.of(previous), false, value.get(), exists.get()));
        return new SharedState.Remembered(new Known(value.get(), exists.get()), slot);
    }

    Truth change(Expression.Change change) {
        Expression.Previous previous = new Expression.Previous(change.operand(), change.condition());
        rule.alias(previous, change);
        Known before = rule.lowering.value(previous);
        boolean isFalseAtFirst = change.operand() instanceof Expression.Truth
                && change.condition().equals(Formula.Literal.TRUE);
        return isFalseAtFirst
                ? edge(change, Known.always(before.value())).and(Truth.of(before.known()))
                : edge(change, before);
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
