package org.vespec.lang.internal.check;

import java.util.List;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.ModelWalk;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.SyntaxNode;

/** Tells conditions that are true for the instant of a packet only from those that hold until the next. */
final class Instants {
    private Instants() {}

    /** Whether the formula is false straight after every packet. */
    static boolean isInstant(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return atom.condition() instanceof Expression.Change || atom.condition() instanceof Expression.Updated;
        }
        return formula instanceof Formula.And
                ? formula.operands().stream().anyMatch(Instants::isInstant)
                : formula instanceof Formula.Or && formula.operands().stream().allMatch(Instants::isInstant);
    }

    /** Whether the formula is a state of signals. A variable or an event may well mark single packets. */
    static boolean isLevelOfSignals(Formula formula) {
        List<Expression> values = ModelWalk.expressions(formula);
        List<Symbol> read = ModelWalk.symbols(values);
        return !read.isEmpty()
                && read.stream().allMatch(symbol -> symbol.kind() == Symbol.Kind.SIGNAL)
                && values.stream()
                        .noneMatch(value -> value instanceof Expression.Change
                                || value instanceof Expression.Updated
                                || value instanceof Expression.Previous);
    }

    static String complaint(SyntaxNode written) {
        return written.span().quoted() + " is true for an instant only";
    }

    /** The state that begins at the instant, as text for a hint. */
    static String levelOf(SyntaxNode written) {
        if (!written.calls("rose") && !written.calls("fell")) {
            return "A";
        }
        SyntaxNode operand = written.operand(0);
        String text = operand.span().text();
        return written.calls("rose") ? text : operand.depth() == 1 ? "!" + text : "!(" + text + ")";
    }
}
