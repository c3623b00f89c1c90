package org.vespec.lang.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of {@code changed}, {@code rose} or {@code fell}. The model holds these written out; users know them by name.
 *
 * @param condition its {@code when}, or true
 */
record Change(String function, Formula operand, Formula condition) {
    /** Null unless the formula is what one of the three stands for. */
    static @Nullable Change of(Formula formula) {
        List<Formula> parts = formula.operands();
        Change change = formula instanceof Formula.And && parts.size() == 2 ? changed(parts.get(1)) : null;
        if (change == null) {
            return changed(formula);
        }
        if (parts.get(0).equals(change.operand)) {
            return new Change("rose", change.operand, change.condition);
        }
        return parts.get(0).equals(new Formula.Not(change.operand))
                ? new Change("fell", change.operand, change.condition)
                : null;
    }

    private static @Nullable Change changed(Formula formula) {
        if (formula instanceof Formula.Atom atom
                && atom.condition() instanceof Expression.Comparison comparison
                && comparison.operator().equals("!=")
                && comparison.right() instanceof Expression.Previous previous
                && previous.operand().equals(comparison.left())) {
            return new Change("changed", new Formula.Atom(previous.operand()), previous.condition());
        }
        if (formula instanceof Formula.Or && formula.operands().get(0) instanceof Formula.And first) {
            Formula operand = first.operands().get(0);
            return formula.equals(Formula.changeOf(operand))
                    ? new Change("changed", operand, Formula.Literal.TRUE)
                    : null;
        }
        return null;
    }
}
