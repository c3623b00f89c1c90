package org.vespec.lang.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of {@code changed}, {@code rose} or {@code fell}. The model holds these written out; users know them by name.
 *
 * @param condition its {@code when}, or true
 */
record WrittenOutChange(String function, Formula operand, Formula condition) {
    /** Null unless the formula is what one of the three stands for. */
    static @Nullable WrittenOutChange of(Formula formula) {
        List<Formula> parts = formula.operands();
        WrittenOutChange change = formula instanceof Formula.And && parts.size() == 2 ? changed(parts.get(1)) : null;
        if (change == null) {
            return changed(formula);
        }
        if (parts.get(0).equals(change.operand)) {
            return new WrittenOutChange("rose", change.operand, change.condition);
        }
        return parts.get(0).equals(new Formula.Not(change.operand))
                ? new WrittenOutChange("fell", change.operand, change.condition)
                : null;
    }

    private static @Nullable WrittenOutChange changed(Formula formula) {
        if (formula instanceof Formula.Atom atom
                && atom.condition() instanceof Expression.Comparison comparison
                && comparison.operator() == Expression.Relation.UNEQUAL
                && comparison.right() instanceof Expression.Previous previous
                && previous.operand().equals(comparison.left())) {
            return new WrittenOutChange("changed", new Formula.Atom(previous.operand()), previous.condition());
        }
        if (formula instanceof Formula.Or && formula.operands().get(0) instanceof Formula.And first) {
            Formula operand = first.operands().get(0);
            return formula.equals(Formula.changeOf(operand))
                    ? new WrittenOutChange("changed", operand, Formula.Literal.TRUE)
                    : null;
        }
        return null;
    }
}
