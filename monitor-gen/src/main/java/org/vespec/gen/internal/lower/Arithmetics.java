package org.vespec.gen.internal.lower;

import java.math.BigDecimal;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** The arithmetic of formulas: 64 bits for whole numbers, and exact results for decimals. */
final class Arithmetics {
    /** Finer scales are binary fractions, on which sums are exact anyway. */
    private static final int MAX_EXACT_PLACES = 9;

    private static final int UNKNOWN_PLACES = 1_000;

    private final PlanParts parts;

    Arithmetics(PlanParts parts) {
        this.parts = parts;
    }

    static Expr literal(Expression.Numeral numeral) {
        return numeral.type().isWhole()
                ? new Expr.Literal(numeral.type(), numeral.value().longValue(), numeral.label())
                : new Expr.Literal(ValueType.DOUBLE, numeral.value().doubleValue(), numeral.label());
    }

    /** A number as another type of number. An unsigned one stays positive as a real. */
    static Expr as(ValueType type, Expr value) {
        boolean widensUnsigned = value.type() == ValueType.UNSIGNED_LONG && !type.isWhole();
        return Exprs.cast(type, widensUnsigned ? Operation.UNSIGNED_REAL.of(value) : value);
    }

    Expr compute(Expression.Arithmetic sum, Expr leftValue, Expr rightValue) {
        Expr left = as(sum.type(), leftValue);
        Expr right = as(sum.type(), rightValue);
        return switch (sum.operator()) {
            case ADD -> exact(sum, Exprs.plus(left, right));
            case SUBTRACT -> exact(sum, Exprs.minus(left, right));
            case MULTIPLY -> exact(sum, Exprs.binary(left, Infix.TIMES, right));
            case DIVIDE -> Exprs.binary(left, Infix.DIVIDE, right);
            case REMAINDER ->
                isDecimal(sum)
                        ? Operation.DECIMAL_REMAINDER.of(left, right, steps(sum))
                        : Operation.REMAINDER.of(left, right);
            case AND -> Exprs.binary(left, Infix.BIT_AND, right);
            case XOR -> Exprs.binary(left, Infix.BIT_XOR, right);
            case SHIFT_LEFT -> shift(left, Infix.SHIFT_LEFT, right, sum.right());
            case SHIFT_RIGHT ->
                shift(
                        left,
                        sum.type() == ValueType.UNSIGNED_LONG ? Infix.SHIFT_RIGHT_UNSIGNED : Infix.SHIFT_RIGHT,
                        right,
                        sum.right());
        };
    }

    /** A count outside 0 to 63 shifts every bit out. */
    private Expr shift(Expr value, Infix direction, Expr count, Expression written) {
        Expr fits = parts.fixedNumber(written)
                .map(number -> Exprs.of(number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(Long.SIZE)) < 0))
                .orElse(Exprs.and(
                        Exprs.binary(count, Infix.AT_LEAST, Exprs.whole(0)),
                        Exprs.binary(count, Infix.LESS, Exprs.whole(Long.SIZE))));
        Expr allOut = direction == Infix.SHIFT_RIGHT
                ? Exprs.binary(value, direction, Exprs.integer(Long.SIZE - 1))
                : Exprs.cast(value.type(), Exprs.whole(0));
        return Exprs.choice(fits, Exprs.binary(value, direction, count), allOut);
    }

    /** Takes the rounding error out of a value that has few decimal places. */
    Expr exact(Expression expression, Expr value) {
        return isDecimal(expression) ? Operation.DECIMAL.of(value, steps(expression)) : value;
    }

    /** A value as a real; a decimal one as its whole number of steps, so that sums of it are exact. */
    Expr inSteps(Expression expression, Expr value) {
        return isDecimal(expression)
                ? Operation.DECIMAL.of(timesSteps(expression, value), Exprs.real(1))
                : as(ValueType.DOUBLE, value);
    }

    /** A divisor for what {@link #inSteps} gave. */
    Expr timesSteps(Expression expression, Expr value) {
        Expr real = as(ValueType.DOUBLE, value);
        return isDecimal(expression) ? Exprs.binary(real, Infix.TIMES, steps(expression)) : real;
    }

    private boolean isDecimal(Expression expression) {
        int places = places(expression);
        return places > 0 && places <= MAX_EXACT_PLACES;
    }

    private Expr steps(Expression expression) {
        return Exprs.real(BigDecimal.TEN.pow(places(expression)).doubleValue());
    }

    /** How many decimal places the exact value has at most. */
    private int places(Expression expression) {
        if (expression.type().isWhole()) {
            return 0;
        }
        if (expression instanceof Expression.Arithmetic sum) {
            return switch (sum.operator()) {
                case DIVIDE -> UNKNOWN_PLACES;
                case MULTIPLY -> Math.min(UNKNOWN_PLACES, places(sum.left()) + places(sum.right()));
                default -> Math.max(places(sum.left()), places(sum.right()));
            };
        }
        if (expression instanceof Expression.Lookup lookup) {
            return lookup.table().rows().values().stream()
                    .mapToInt(this::places)
                    .max()
                    .orElse(0);
        }
        if (expression instanceof Expression.OnValue derived) {
            boolean isMean =
                    derived instanceof Expression.Windowed window && window.statistic() == Expression.Statistic.MEAN;
            return isMean ? UNKNOWN_PLACES : places(derived.operand());
        }
        if (expression instanceof Expression.Read read && read.symbol().kind() == Symbol.Kind.SIGNAL) {
            Signal signal = parts.usage.signal(read.symbol());
            if (signal.details().computed() != null) {
                return places(signal.details().computed());
            }
            return signal.encoding() == Signal.Encoding.REAL
                    ? UNKNOWN_PLACES
                    : Math.max(places(signal.scale()), places(signal.bias()));
        }
        return parts.fixedNumber(expression).map(Arithmetics::places).orElse(UNKNOWN_PLACES);
    }

    private static int places(BigDecimal number) {
        return Math.max(0, Math.min(UNKNOWN_PLACES, number.stripTrailingZeros().scale()));
    }

    static Expr compare(Expr left, Expression.Relation relation, Expr right) {
        Infix operator = switch (relation) {
            case LESS -> Infix.LESS;
            case AT_MOST -> Infix.AT_MOST;
            case GREATER -> Infix.GREATER;
            case AT_LEAST -> Infix.AT_LEAST;
            case EQUAL -> Infix.EQUAL;
            case UNEQUAL -> Infix.NOT_EQUAL;
        };
        if (left.type() == ValueType.STRING) {
            return Exprs.binary(Operation.SAME_TEXT.of(left, right), operator, Exprs.TRUE);
        }
        if (left.type() == ValueType.BOOLEAN) {
            return Exprs.binary(left, operator, right);
        }
        if (left.type().isWhole() && right.type().isWhole()) {
            return compareWhole(left, operator, right);
        }
        // A 32-bit real that a device sends as 0.1 must equal any other 0.1.
        ValueType type =
                left.type() == ValueType.FLOAT || right.type() == ValueType.FLOAT ? ValueType.FLOAT : ValueType.DOUBLE;
        return Exprs.binary(as(type, left), operator, as(type, right));
    }

    private static Expr compareWhole(Expr left, Infix operator, Expr right) {
        boolean leftUnsigned = left.type() == ValueType.UNSIGNED_LONG;
        boolean rightUnsigned = right.type() == ValueType.UNSIGNED_LONG;
        if (!leftUnsigned && !rightUnsigned) {
            return Exprs.binary(left, operator, right);
        }
        Expr order = Operation.COMPARE.of(
                as(ValueType.LONG, left), Exprs.of(leftUnsigned), as(ValueType.LONG, right), Exprs.of(rightUnsigned));
        return Exprs.binary(order, operator, Exprs.integer(0));
    }
}
