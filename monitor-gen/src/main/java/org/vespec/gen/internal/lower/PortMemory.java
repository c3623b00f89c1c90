package org.vespec.gen.internal.lower;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ValueType;

/**
 * {@code previous} and {@code <*>} in the declarations of one port's signals. They mean what they would in a rule that
 * sees this port's packets. Each is worked out once a packet, just before the first signal that reads it.
 */
final class PortMemory implements Lowering.Leaves {
    final Lowering lowering;

    private final PlanParts parts;
    private final String prefix;
    private final Block steps;
    private final Map<Expression, Known> values = new HashMap<>();
    private final Map<Formula, Truth> truths = new HashMap<>();
    private int count;

    /** The block is the one that reads the port. */
    PortMemory(PlanParts parts, Lowering inPacket, long port, Block steps) {
        this.parts = parts;
        this.prefix = "port0x" + Long.toHexString(port) + "_";
        this.steps = steps;
        lowering = inPacket.with(this);
    }

    @Override
    public @Nullable Known value(Expression expression) {
        if (expression instanceof Expression.Previous previous && !values.containsKey(previous)) {
            values.put(previous, previous(previous));
        }
        return values.get(expression);
    }

    @Override
    public @Nullable Truth truth(Formula formula) {
        if (formula instanceof Formula.Temporal once && !truths.containsKey(once)) {
            Truth operand = lowering.truth(once.operands().get(0));
            steps.comment(parts.written.print(once));
            Expr surely = once(operand.surely(), once.bound());
            truths.put(
                    once, new Truth(surely, operand.isTwoValued() ? surely : once(operand.possibly(), once.bound())));
        }
        return truths.get(formula);
    }

    private Known previous(Expression.Previous previous) {
        Known current = lowering.value(previous.operand());
        Expr stores = Exprs.and(lowering.truth(previous.condition()).surely(), current.known());
        String name = "previous" + ++count;
        Var value = state(name, previous.type());
        Var exists = state(name + "Exists", ValueType.BOOLEAN);
        Var kept = state(name + "Kept", previous.type());
        Var isKept = state(name + "IsKept", ValueType.BOOLEAN);
        steps.comment(parts.written.print(previous))
                .add(value.set(kept.get()))
                .add(exists.set(isKept.get()))
                .when(stores, kept.set(current.value()), isKept.set(Exprs.TRUE));
        return new Known(value.get(), exists.get());
    }

    /** The bound starts at 0 or at 1 ns, so the latest time at which the condition held decides, or the latest before now. */
    private Expr once(Expr condition, Interval bound) {
        String name = "once" + ++count;
        Var hasHeld = state(name + "HasHeld", ValueType.BOOLEAN);
        Var latest = state(name + "Latest", ValueType.LONG);
        Expr result = Exprs.and(hasHeld.get(), Exprs.isAgo(latest.get(), 0, bound.high()));
        if (bound.low() > 0) {
            Var hasHeldBefore = state(name + "HasHeldBefore", ValueType.BOOLEAN);
            Var before = state(name + "Before", ValueType.LONG);
            steps.when(
                    Exprs.and(hasHeld.get(), Exprs.binary(latest.get(), Infix.LESS, Exprs.NOW)),
                    before.set(latest.get()),
                    hasHeldBefore.set(Exprs.TRUE));
            result = Exprs.and(hasHeldBefore.get(), Exprs.isAgo(before.get(), 0, bound.high()));
        }
        steps.when(condition, latest.set(Exprs.NOW), hasHeld.set(Exprs.TRUE));
        return result;
    }

    private Var state(String name, ValueType type) {
        return parts.state(prefix + name, type, null, "");
    }
}
