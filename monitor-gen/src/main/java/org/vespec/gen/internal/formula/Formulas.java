package org.vespec.gen.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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

    /** Visits all formulas and expressions in some formulas, from left to right, each before those inside it. */
    public static void walk(List<Formula> formulas, Consumer<Formula> onFormula, Consumer<Expression> onExpression) {
        for (Formula formula : formulas) {
            onFormula.accept(formula);
            if (formula instanceof Formula.Atom atom) {
                walk(atom.condition(), onFormula, onExpression);
            }
            walk(formula.operands(), onFormula, onExpression);
        }
    }

    public static void walk(Expression expression, Consumer<Formula> onFormula, Consumer<Expression> onExpression) {
        onExpression.accept(expression);
        expression.operands().forEach(operand -> walk(operand, onFormula, onExpression));
        walk(expression.conditions(), onFormula, onExpression);
    }

    /** Every expression in the formulas, those inside others and inside their conditions too. */
    public static List<Expression> expressions(List<Formula> formulas) {
        List<Expression> all = new ArrayList<>();
        walk(formulas, formula -> {}, all::add);
        return all;
    }

    /** The symbols that the formulas name, each once. */
    public static Set<Symbol> symbols(List<Formula> formulas) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Expression expression : expressions(formulas)) {
            if (expression instanceof Expression.Read read) {
                symbols.add(read.symbol());
            } else if (expression instanceof Expression.Updated updated) {
                symbols.add(updated.signal());
            } else if (expression instanceof Expression.Valid valid) {
                symbols.add(valid.signal());
            } else if (expression instanceof Expression.Rate rate) {
                symbols.add(rate.signal());
            }
        }
        return symbols;
    }

    /** Whether the value of an expression itself needs other packets than the current one. */
    public static boolean isOfOtherPackets(Expression expression) {
        return expression instanceof Expression.Previous
                || expression instanceof Expression.Change
                || expression instanceof Expression.Count
                || expression instanceof Expression.Windowed
                || expression instanceof Expression.Rate
                || expression instanceof Expression.Lasted;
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
