package org.vespec.gen.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;

/** Finds the windows of {@code []} and {@code [*]} that would hold with no packet in them, and so show nothing. */
final class Windows {
    private final Usage usage;
    private final Set<Formula> demanded = new HashSet<>();
    private final Set<Formula> others = new HashSet<>();

    private Windows(Usage usage) {
        this.usage = usage;
    }

    /** Those that the formula only ever wants true, outside any past operator. */
    static Set<Formula> toFill(Formula formula, Usage usage) {
        Windows windows = new Windows(usage);
        windows.collect(formula, true);
        windows.demanded.removeAll(windows.others);
        return windows.demanded;
    }

    /** The formula that holds if the window has a packet. */
    static Formula.Temporal somePacketIn(Formula.Temporal window) {
        Formula.Operator operator = window.operator().isFuture() ? Formula.Operator.EVENTUALLY : Formula.Operator.ONCE;
        return new Formula.Temporal(operator, window.bound(), List.of(Formula.Literal.TRUE));
    }

    private void collect(Formula formula, boolean isWanted) {
        boolean passesOn = isWanted && !(formula instanceof Formula.Not || formula instanceof Formula.Iff);
        if (formula instanceof Formula.Temporal temporal) {
            if (canBeEmpty(temporal) && !saysNoneComes(temporal.operands().get(0))) {
                (isWanted ? demanded : others).add(temporal);
            }
            passesOn &= temporal.operator().isFuture();
        }
        for (int i = 0; i < formula.operands().size(); i++) {
            collect(formula.operands().get(i), passesOn && !(formula instanceof Formula.Implies && i == 0));
        }
    }

    private static boolean canBeEmpty(Formula.Temporal temporal) {
        return temporal.bound().low() > 0
                && (temporal.operator() == Formula.Operator.ALWAYS
                        || temporal.operator() == Formula.Operator.HISTORICALLY);
    }

    /** Whether the operand forbids packets of some kind, as {@code !Request} does, and not a value that holds. */
    private boolean saysNoneComes(Formula operand) {
        if (operand instanceof Formula.And) {
            return operand.operands().stream().allMatch(this::saysNoneComes);
        }
        return operand.equals(Formula.Literal.FALSE) || operand instanceof Formula.Not not && isOccasion(not.operand());
    }

    private boolean isOccasion(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return atom.condition() instanceof Expression.Updated
                    || atom.condition() instanceof Expression.Change
                    || usage.signalsBehind(Formulas.symbols(List.of(atom))).isEmpty();
        }
        return formula instanceof Formula.And
                ? formula.operands().stream().anyMatch(this::isOccasion)
                : formula.operands().stream().allMatch(this::isOccasion);
    }
}
