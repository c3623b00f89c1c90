package org.vespec.gen.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Symbol;

/** Walks and builds formulas. */
public final class Formulas {
    private Formulas() {}

    /** The formula and all below it, from left to right. */
    public static Stream<Formula> all(Formula formula) {
        List<Formula> all = new ArrayList<>();
        collect(formula, all);
        return all.stream();
    }

    private static void collect(Formula formula, List<Formula> all) {
        all.add(formula);
        formula.operands().forEach(operand -> collect(operand, all));
    }

    public static List<Formula> atoms(Formula formula) {
        return all(formula).filter(Formula.Atom.class::isInstance).distinct().toList();
    }

    public static Stream<Formula.Temporal> temporals(Formula formula) {
        return all(formula).filter(Formula.Temporal.class::isInstance).map(Formula.Temporal.class::cast);
    }

    /** Every expression in the formula, those inside others and inside their conditions too. */
    public static List<Expression> expressions(Formula formula) {
        List<Expression> all = new ArrayList<>();
        atoms(formula).forEach(atom -> collect(((Formula.Atom) atom).condition(), all));
        return all;
    }

    private static void collect(Expression expression, List<Expression> all) {
        all.add(expression);
        if (expression instanceof Expression.Arithmetic arithmetic) {
            collect(arithmetic.left(), all);
            collect(arithmetic.right(), all);
        } else if (expression instanceof Expression.Comparison comparison) {
            collect(comparison.left(), all);
            collect(comparison.right(), all);
        } else if (expression instanceof Expression.Magnitude magnitude) {
            collect(magnitude.operand(), all);
        } else if (expression instanceof Expression.Previous previous) {
            collect(previous.operand(), all);
            all.addAll(expressions(previous.condition()));
        }
    }

    /** The symbols that the formula names, each once. */
    public static List<Symbol> symbols(Formula formula) {
        List<Symbol> symbols = new ArrayList<>();
        for (Expression expression : expressions(formula)) {
            if (expression instanceof Expression.Read read) {
                symbols.add(read.symbol());
            } else if (expression instanceof Expression.Updated updated) {
                symbols.add(updated.signal());
            } else if (expression instanceof Expression.Valid valid) {
                symbols.add(valid.signal());
            }
        }
        return symbols.stream().distinct().toList();
    }

    public static List<Expression.Previous> previousValues(Formula formula) {
        return expressions(formula).stream()
                .filter(Expression.Previous.class::isInstance)
                .map(Expression.Previous.class::cast)
                .distinct()
                .toList();
    }

    public static boolean is(Formula formula, Formula.Operator operator) {
        return formula instanceof Formula.Temporal temporal && temporal.operator() == operator;
    }

    public static boolean looksAhead(Formula formula) {
        return formula instanceof Formula.Temporal temporal
                        && temporal.operator().isFuture()
                || formula.operands().stream().anyMatch(Formulas::looksAhead);
    }

    /** The operands of nested conjunctions, or disjunctions; the formula itself if it is none. */
    public static List<Formula> flatten(Formula formula, boolean conjunction) {
        if (conjunction ? formula instanceof Formula.And : formula instanceof Formula.Or) {
            return formula.operands().stream()
                    .flatMap(operand -> flatten(operand, conjunction).stream())
                    .toList();
        }
        return List.of(formula);
    }

    /** The conjunction, or disjunction, of any number of formulas. */
    public static Formula chain(List<Formula> operands, boolean conjunction) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? new Formula.Literal(conjunction) : operands.get(0);
        }
        return conjunction ? new Formula.And(List.copyOf(operands)) : new Formula.Or(List.copyOf(operands));
    }

    /** The same operator on changed operands. */
    public static Formula mapOperands(Formula formula, UnaryOperator<Formula> change) {
        List<Formula> operands = formula.operands().stream().map(change).toList();
        if (operands.isEmpty()) {
            return formula;
        }
        if (formula instanceof Formula.Temporal temporal) {
            return new Formula.Temporal(temporal.operator(), temporal.bound(), operands);
        }
        if (formula instanceof Formula.Implies) {
            return new Formula.Implies(operands.get(0), operands.get(1));
        }
        if (formula instanceof Formula.Iff) {
            return new Formula.Iff(operands.get(0), operands.get(1));
        }
        return formula instanceof Formula.Not
                ? new Formula.Not(operands.get(0))
                : chain(operands, formula instanceof Formula.And);
    }
}
