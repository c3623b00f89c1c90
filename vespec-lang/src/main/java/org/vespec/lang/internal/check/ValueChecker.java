package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Checks the arithmetic and comparisons of a formula, whose operands have been checked. */
final class ValueChecker {
    private static final Map<String, Expression.Operation> OPERATIONS = new HashMap<>();
    private static final Map<String, Expression.Relation> RELATIONS = new HashMap<>();

    static {
        for (Expression.Operation operation : Expression.Operation.values()) {
            OPERATIONS.put(operation.symbol(), operation);
        }
        for (Expression.Relation relation : Expression.Relation.values()) {
            RELATIONS.put(relation.symbol(), relation);
        }
    }

    private final Diagnostics diagnostics;

    ValueChecker(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Nullable
    Term negation(SyntaxNode node, Term operand) {
        if (!isNumber(node, 0, operand, false, diagnostics)) {
            return null;
        }
        if (operand.value() instanceof Expression.Numeral numeral) {
            BigDecimal number = numeral.value().negate();
            return Term.of(
                    (numeral.label().isEmpty() ? ConstantValue.real(number) : ConstantValue.duration(number)).numeral(),
                    List.of());
        }
        return Term.of(new Expression.Negation(operand.asValue()), List.of(operand));
    }

    @Nullable
    Term arithmetic(SyntaxNode node, List<Term> operands) {
        Expression.Operation operator = Objects.requireNonNull(OPERATIONS.get(node.text()));
        if (operator == Expression.Operation.XOR && operands.stream().allMatch(operand -> operand.formula() != null)) {
            return equality(false, operands);
        }
        List<Expression> values = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Term operand = operands.get(i);
            boolean counts = operand.formula() != null
                    && !operand.traits().containsKey(Trait.TEMPORAL)
                    && (operator.isSum() || operator == Expression.Operation.MULTIPLY);
            if (!counts && !isNumber(node, i, operand, operator.isOnBits(), diagnostics)) {
                return null;
            }
            values.add(counts ? new Expression.OneIf(operand.asFormula()) : operand.asValue());
        }
        boolean divides = operator == Expression.Operation.DIVIDE || operator == Expression.Operation.REMAINDER;
        if (divides
                && values.get(1) instanceof Expression.Numeral divisor
                && divisor.value().signum() == 0) {
            diagnostics.error(node.span(), "this divides by zero");
            return null;
        }
        if (operator == Expression.Operation.XOR && node.operand(1).text().matches("[23]")) {
            diagnostics.warning(
                    node.token(),
                    "^ is the exclusive or of bits, not a power",
                    "write X * X for a square, or 0x" + node.operand(1).text() + " if bits are meant");
        }
        return Term.of(new Expression.Arithmetic(operator, values.get(0), values.get(1)), operands);
    }

    /** Whether an operand of an operator or a function is a number. It is an error if not. */
    static boolean isNumber(SyntaxNode node, int index, Term operand, boolean whole, Diagnostics diagnostics) {
        boolean fits = whole ? operand.type().isWhole() : operand.type().isNumber();
        if (!fits) {
            Span place = node.operand(index).span();
            diagnostics.error(
                    place,
                    node.token().quoted() + " takes " + (whole ? "whole " : "") + "numbers, but " + place.quoted()
                            + " is " + operand.description(),
                    node.text().equals("&") && operand.type() == ValueType.BOOLEAN
                            ? "write /\\, && or 'and'"
                            : node.text().equals("^") && operand.type().isNumber()
                                    ? "^ is the exclusive or of bits; write X * X for a square"
                                    : "");
        }
        return fits;
    }

    @Nullable
    Term comparison(SyntaxNode node, List<Term> operands) {
        Term left = operands.get(0);
        Term right = operands.get(1);
        String operator = node.text();
        boolean equality = operator.equals("==") || operator.equals("!=");
        if (!(left.type().isNumber() && right.type().isNumber() || equality && left.type() == right.type())) {
            String hint = "";
            if (node.operand(0).kind() == Kind.COMPARE) {
                hint = "comparisons do not chain: write A <= X and X <= B";
            } else if (left.formula() != null && right.type().isNumber()) {
                hint = "write the name alone for true, and with ! before it for false";
            }
            diagnostics.error(
                    node.token(),
                    "'" + operator + "' cannot compare "
                            + node.operand(0).span().quoted() + " (" + left.description() + ") with "
                            + node.operand(1).span().quoted() + " (" + right.description() + ")",
                    hint);
            return null;
        }
        if (equality && left.formula() != null) {
            return equality(operator.equals("=="), operands);
        }
        return Term.of(
                new Expression.Comparison(
                        Objects.requireNonNull(RELATIONS.get(operator)), left.asValue(), right.asValue()),
                operands);
    }

    /** Of two things that are true or false. */
    private static Term equality(boolean equal, List<Term> operands) {
        Term left = operands.get(0);
        Term right = operands.get(1);
        if (left.value() != null && right.value() != null) {
            return Term.of(
                    new Expression.Comparison(
                            equal ? Expression.Relation.EQUAL : Expression.Relation.UNEQUAL,
                            left.value(),
                            right.value()),
                    operands);
        }
        Formula same = new Formula.Iff(left.asFormula(), right.asFormula());
        return Term.of(equal ? same : new Formula.Not(same), operands);
    }
}
