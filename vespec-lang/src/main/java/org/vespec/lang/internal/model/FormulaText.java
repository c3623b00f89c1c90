package org.vespec.lang.internal.model;

import java.util.List;
import java.util.stream.Collectors;

/** Prints formulas and expressions as VeSpec, with no more brackets than a reader needs. */
public final class FormulaText {
    private static final int IFF = 0;
    private static final int IMPLIES = 1;
    private static final int OR = 2;
    private static final int AND = 3;
    private static final int UNTIL = 4;
    private static final int COMPARISON = 5;
    private static final int PREFIX = 6;

    private FormulaText() {}

    public static String of(Formula formula) {
        Change change = Change.of(formula);
        if (change != null) {
            return change.function() + "(" + of(change.operand()) + when(change.condition()) + ")";
        }
        if (formula instanceof Formula.Literal literal) {
            return String.valueOf(literal.value());
        }
        if (formula instanceof Formula.Atom atom) {
            return of(atom.condition());
        }
        if (formula instanceof Formula.Not not) {
            return "!" + inside(PREFIX, not.operand());
        }
        if (formula instanceof Formula.Temporal temporal) {
            return temporal(temporal);
        }
        int level = level(formula);
        return chain(List.of(" <=> ", " => ", " \\/ ", " /\\ ").get(level), level + 1, formula.operands());
    }

    public static String of(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return numeral.value().toPlainString();
        }
        if (expression instanceof Expression.Text text) {
            return '"'
                    + text.value().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
                    + '"';
        }
        if (expression instanceof Expression.Read read) {
            return read.symbol().name();
        }
        if (expression instanceof Expression.Arithmetic sum) {
            return (sum.continuesSum() ? of(sum.left()) : term(sum.left())) + " " + sum.operator() + " "
                    + term(sum.right());
        }
        if (expression instanceof Expression.Magnitude magnitude) {
            return "abs(" + of(magnitude.operand()) + ")";
        }
        if (expression instanceof Expression.Comparison comparison) {
            return side(comparison.left()) + " " + comparison.operator() + " " + side(comparison.right());
        }
        if (expression instanceof Expression.Previous previous) {
            return "previous(" + of(previous.operand()) + when(previous.condition()) + ")";
        }
        return expression instanceof Expression.Updated updated
                ? "updated(" + updated.signal().name() + ")"
                : "valid(" + ((Expression.Valid) expression).signal().name() + ")";
    }

    private static String when(Formula condition) {
        return condition.equals(Formula.Literal.TRUE) ? "" : " when " + of(condition);
    }

    private static String temporal(Formula.Temporal temporal) {
        String bound = temporal.bound().isAll() ? "" : temporal.bound().toString();
        String operator = temporal.operator().symbol() + bound;
        if (temporal.operands().size() == 2) {
            return chain(" " + operator + " ", COMPARISON, temporal.operands());
        }
        boolean spaced = !bound.isEmpty() || temporal.operator() == Formula.Operator.NEXT;
        return operator
                + (spaced ? " " : "")
                + inside(PREFIX, temporal.operands().get(0));
    }

    private static String chain(String separator, int level, List<Formula> operands) {
        return operands.stream().map(operand -> inside(level, operand)).collect(Collectors.joining(separator));
    }

    private static String inside(int level, Formula operand) {
        return level(operand) < level ? "(" + of(operand) + ")" : of(operand);
    }

    private static int level(Formula formula) {
        if (Change.of(formula) != null) {
            return PREFIX;
        }
        if (formula instanceof Formula.Iff) {
            return IFF;
        }
        if (formula instanceof Formula.Implies) {
            return IMPLIES;
        }
        if (formula instanceof Formula.Or) {
            return OR;
        }
        if (formula instanceof Formula.And) {
            return AND;
        }
        if (formula instanceof Formula.Atom atom && atom.condition() instanceof Expression.Comparison) {
            return COMPARISON;
        }
        return formula.operands().size() == 2 ? UNTIL : PREFIX;
    }

    private static String term(Expression operand) {
        return operand instanceof Expression.Arithmetic ? "(" + of(operand) + ")" : side(operand);
    }

    private static String side(Expression operand) {
        boolean bracketed = operand instanceof Expression.Comparison
                || operand instanceof Expression.Arithmetic sum
                        && sum.operator().equals("&");
        return bracketed ? "(" + of(operand) + ")" : of(operand);
    }
}
