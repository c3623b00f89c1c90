package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.syntax.FormulaTagger;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.VeSpecParser;

/** Checks the arithmetic, comparisons and functions of a formula, whose operands have been checked. */
final class ValueChecker {
    private final Diagnostics diagnostics;

    ValueChecker(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static Term numeral(BigDecimal number) {
        ValueType type = Value.real(number).hasFraction() ? ValueType.DOUBLE : Term.typeOfNumeral(number);
        // One form for each value, so that equal atoms are equal records.
        BigDecimal plain = number.stripTrailingZeros();
        return Term.of(new Expression.Numeral(plain.setScale(Math.max(0, plain.scale())), type, ""), List.of());
    }

    @Nullable
    Term arithmetic(Node node, List<Term> operands) {
        if (!areNumbers(node, operands)) {
            return null;
        }
        Expression last = valueOf(operands.get(operands.size() - 1));
        if (node.type() == VeSpecParser.NEGATIVE) {
            return last instanceof Expression.Numeral numeral
                    ? numeral(numeral.value().negate())
                    : Term.of(new Expression.Negation(last), operands);
        }
        boolean divides = node.type() == VeSpecParser.SLASH || node.type() == VeSpecParser.PERCENT;
        if (divides
                && last instanceof Expression.Numeral divisor
                && divisor.value().signum() == 0) {
            diagnostics.error(node.span(), "this divides by zero");
            return null;
        }
        return Term.of(
                new Expression.Arithmetic(
                        Stream.of(Expression.Operation.values())
                                .filter(one -> one.symbol().equals(node.text()))
                                .findFirst()
                                .orElseThrow(),
                        valueOf(operands.get(0)),
                        last),
                operands);
    }

    private boolean areNumbers(Node node, List<Term> operands) {
        boolean masks = node.type() == VeSpecParser.AMPERSAND;
        for (int i = 0; i < operands.size(); i++) {
            ValueType type = operands.get(i).type();
            if (masks ? !type.isWhole() : !type.isNumber()) {
                Span operand = node.operand(i).span();
                diagnostics.error(
                        operand,
                        node.token().span().quoted() + " takes " + (masks ? "whole " : "") + "numbers, but "
                                + operand.quoted() + " is " + operands.get(i).description(),
                        masks && type == ValueType.BOOLEAN ? "write /\\, && or 'and'" : "");
                return false;
            }
        }
        return true;
    }

    @Nullable
    Term comparison(Node node, List<Term> operands) {
        Term left = operands.get(0);
        Term right = operands.get(1);
        String operator = node.text();
        boolean equality = operator.equals("==") || operator.equals("!=");
        if (!(left.type().isNumber() && right.type().isNumber() || equality && left.type() == right.type())) {
            String hint = "";
            if (node.operand(0).type() == VeSpecParser.COMPARE) {
                hint = "comparisons do not chain: write A <= X /\\ X <= B";
            } else if (left.formula() != null && right.type().isNumber()) {
                hint = "write the name alone for true, and with ! before it for false";
            }
            diagnostics.error(
                    node.token().span(),
                    "'" + operator + "' cannot compare "
                            + node.operand(0).span().quoted() + " (" + left.description() + ") with "
                            + node.operand(1).span().quoted() + " (" + right.description() + ")",
                    hint);
            return null;
        }
        if (left.value() != null && right.value() != null) {
            return Term.of(
                    new Expression.Comparison(
                            Stream.of(Expression.Relation.values())
                                    .filter(one -> one.symbol().equals(operator))
                                    .findFirst()
                                    .orElseThrow(),
                            left.value(),
                            right.value()),
                    operands);
        }
        Formula same = new Formula.Iff(formulaOf(left), formulaOf(right));
        return Term.of(operator.equals("==") ? same : new Formula.Not(same), operands);
    }

    @Nullable
    Term call(Node node, List<Term> operands) {
        String function = node.text();
        Span name = node.token().span();
        if (!FormulaTagger.FUNCTIONS.contains(function)) {
            diagnostics.error(
                    name,
                    "there is no function " + name.quoted(),
                    Spelling.didYouMeanOrList(function, FormulaTagger.FUNCTIONS));
            return null;
        }
        if (!List.of("abs", "updated", "valid").contains(function)) {
            return lookingBack(node, operands);
        }
        if (operands.size() > 1) {
            diagnostics.error(node.operand(1).span(), name.quoted() + " takes no 'when'");
            return null;
        }
        Expression operand = operands.get(0).value();
        if (function.equals("abs")) {
            return areNumbers(node, operands)
                    ? Term.of(new Expression.Magnitude(valueOf(operands.get(0))), operands)
                    : null;
        }
        if (operand instanceof Expression.Read read && read.symbol().kind() == Symbol.Kind.SIGNAL) {
            Symbol signal = read.symbol();
            return Term.of(
                    function.equals("valid") ? new Expression.Valid(signal) : new Expression.Updated(signal), operands);
        }
        Span argument = node.operand(0).span();
        diagnostics.error(argument, name.quoted() + " takes a signal, and " + argument.quoted() + " is not one");
        return null;
    }

    /** {@code previous}, {@code changed}, {@code rose} and {@code fell}. */
    private @Nullable Term lookingBack(Node node, List<Term> operands) {
        String function = node.text();
        Term now = operands.get(0);
        boolean isEdge = function.equals("rose") || function.equals("fell");
        if (!arePresent(node, operands)
                || isEdge && !FormulaChecker.isFormula(now, node.operand(0), diagnostics)
                || operands.size() > 1 && !FormulaChecker.isFormula(operands.get(1), node.operand(1), diagnostics)) {
            return null;
        }
        if (now.value() == null && (operands.size() > 1 || function.equals("previous"))) {
            diagnostics.error(
                    node.operand(0).span(),
                    "here " + node.token().span().quoted() + " takes a single value or comparison",
                    "write (*) for the previous packet, or declare an event for this");
            return null;
        }
        Formula condition = operands.size() > 1 ? formulaOf(operands.get(1)) : Formula.Literal.TRUE;
        Expression operand = now.value() != null ? now.value() : new Expression.Truth(formulaOf(now));
        Expression result = function.equals("previous")
                ? new Expression.Previous(operand, condition)
                : new Expression.Change(Expression.Edge.valueOf(function.toUpperCase(Locale.ROOT)), operand, condition);
        Term term =
                now.value() == null || isEdge ? Term.of(new Formula.Atom(result), operands) : Term.of(result, operands);
        return term.with(Trait.PREVIOUS_VALUE, node.token().span());
    }

    private boolean arePresent(Node node, List<Term> operands) {
        for (Term operand : operands) {
            Span place = operand.traits()
                    .getOrDefault(Trait.TEMPORAL, operand.traits().get(Trait.PREVIOUS_VALUE));
            if (place != null) {
                diagnostics.error(
                        place,
                        place.quoted() + " looks at other packets, and cannot stand inside "
                                + node.token().span().quoted());
                return false;
            }
        }
        return true;
    }

    private static Expression valueOf(Term term) {
        return Objects.requireNonNull(term.value());
    }

    private static Formula formulaOf(Term term) {
        return Objects.requireNonNull(term.formula());
    }
}
