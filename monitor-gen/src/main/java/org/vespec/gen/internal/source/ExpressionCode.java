package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.runtime.generated.Numbers;

/** Java for the values inside a formula. */
final class ExpressionCode {
    /** Finer scales are binary fractions, on which sums are exact anyway. */
    private static final int MAX_EXACT_PLACES = 9;

    private static final int UNKNOWN_PLACES = 1_000;

    private final Context context;
    private final Map<Expression.Previous, String> previousFields;

    ExpressionCode(Context context, Map<Expression.Previous, String> previousFields) {
        this.context = context;
        this.previousFields = previousFields;
    }

    static CodeBlock read(Symbol symbol, Names names) {
        return symbol.kind() == Symbol.Kind.PACKET_LENGTH
                ? CodeBlock.of("packetLength()")
                : CodeBlock.of("$N", names.of(symbol));
    }

    /** The value of a written number, or of a constant that is a number. */
    static Optional<BigDecimal> fixedNumber(Expression expression, Spec spec) {
        if (expression instanceof Expression.Numeral numeral) {
            return Optional.of(numeral.value());
        }
        if (!(expression instanceof Expression.Read read && read.symbol().kind() == Symbol.Kind.CONSTANT)) {
            return Optional.empty();
        }
        return spec.constants().stream()
                .filter(constant -> constant.symbol().equals(read.symbol()))
                .map(Spec.Constant::value)
                .filter(Expression.Numeral.class::isInstance)
                .map(value -> ((Expression.Numeral) value).value())
                .findFirst();
    }

    Condition test(Expression expression) {
        if (expression instanceof Expression.Comparison comparison) {
            return compare(comparison);
        }
        if (expression instanceof Expression.Updated updated) {
            return SignalCode.ask("isUpdated", updated.signal(), context);
        }
        if (expression instanceof Expression.Valid valid) {
            return SignalCode.ask("isValid", valid.signal(), context);
        }
        return Condition.simple("$L", of(expression));
    }

    /** Fit to be an operand as it is. */
    CodeBlock of(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return numeral(numeral);
        }
        if (expression instanceof Expression.Text text) {
            return CodeBlock.of("$S", text.value());
        }
        if (expression instanceof Expression.Read read) {
            return read(read.symbol(), context.names());
        }
        if (expression instanceof Expression.Arithmetic arithmetic) {
            return arithmetic(arithmetic);
        }
        if (expression instanceof Expression.Magnitude magnitude) {
            return CodeBlock.of("$T.abs($L)", Math.class, widened(magnitude.operand(), magnitude.type()));
        }
        if (expression instanceof Expression.Previous previous) {
            String format = switch (previous.type()) {
                case BOOLEAN -> "$N.truth()";
                case STRING -> "$N.text()";
                case FLOAT -> "((float) $N.real())";
                case DOUBLE -> "$N.real()";
                default -> "$N.whole()";
            };
            return CodeBlock.of(format, Objects.requireNonNull(previousFields.get(previous)));
        }
        return test(expression).operand();
    }

    private static CodeBlock numeral(Expression.Numeral numeral) {
        BigDecimal value = numeral.value();
        if (Double.isInfinite(value.doubleValue())) {
            return CodeBlock.of("($L / 0.0)", value.signum());
        }
        String literal = numeral.type().isWhole()
                ? Members.longLiteral(value.longValue())
                : Double.toString(value.doubleValue());
        return CodeBlock.of(literal.startsWith("-") ? "($L)" : "$L", literal);
    }

    private CodeBlock arithmetic(Expression.Arithmetic sum) {
        CodeBlock result = sum.operator() == Expression.Operation.REMAINDER
                ? CodeBlock.of("$T.remainder($L, $L)", Numbers.class, widened(sum.left(), sum.type()), right(sum))
                : CodeBlock.of("($L)", chain(sum));
        int places = places(sum);
        return places == 0 || places > MAX_EXACT_PLACES
                ? result
                : CodeBlock.of("$T.decimal($L, 1e$L)", Numbers.class, result, places);
    }

    /** Without the brackets that Java does not need in "a + b - c". */
    private CodeBlock chain(Expression.Arithmetic sum) {
        CodeBlock left = sum.continuesSum() && sum.type().isWhole()
                ? chain((Expression.Arithmetic) sum.left())
                : widened(sum.left(), sum.type());
        return CodeBlock.of("$L $L $L", left, sum.operator().symbol(), right(sum));
    }

    private CodeBlock right(Expression.Arithmetic sum) {
        return sum.type().isWhole() ? of(sum.right()) : real(sum.right());
    }

    /** How many decimal places the exact value has at most. */
    private int places(Expression expression) {
        if (expression.type().isWhole()) {
            return 0;
        }
        if (expression instanceof Expression.Arithmetic sum) {
            return switch (sum.operator().symbol()) {
                case "/" -> UNKNOWN_PLACES;
                case "*" -> Math.min(UNKNOWN_PLACES, places(sum.left()) + places(sum.right()));
                default -> Math.max(places(sum.left()), places(sum.right()));
            };
        }
        if (expression instanceof Expression.Magnitude magnitude) {
            return places(magnitude.operand());
        }
        if (expression instanceof Expression.Previous previous) {
            return places(previous.operand());
        }
        if (expression instanceof Expression.Read read && read.symbol().kind() == Symbol.Kind.SIGNAL) {
            Signal signal = context.usage().signal(read.symbol());
            return signal.encoding() == Signal.Encoding.REAL
                    ? UNKNOWN_PLACES
                    : Math.max(places(signal.scale()), places(signal.bias()));
        }
        return fixedNumber(expression, context.spec())
                .map(ExpressionCode::places)
                .orElse(UNKNOWN_PLACES);
    }

    private static int places(BigDecimal number) {
        return Math.max(0, Math.min(UNKNOWN_PLACES, number.stripTrailingZeros().scale()));
    }

    private CodeBlock widened(Expression operand, ValueType type) {
        if (type.isWhole()) {
            return operand.type() == ValueType.INTEGER || operand instanceof Expression.Numeral
                    ? CodeBlock.of("(long) $L", of(operand))
                    : of(operand);
        }
        return operand.type() == ValueType.DOUBLE ? of(operand) : CodeBlock.of("(double) $L", real(operand));
    }

    private CodeBlock real(Expression operand) {
        return operand.type() == ValueType.UNSIGNED_LONG
                ? CodeBlock.of("$T.unsignedReal($L)", Numbers.class, of(operand))
                : of(operand);
    }

    private Condition compare(Expression.Comparison comparison) {
        Expression left = comparison.left();
        Expression right = comparison.right();
        String operator = comparison.operator().symbol();
        if (left.type() == ValueType.STRING) {
            Condition equal = Condition.simple("$T.equals($L, $L)", Objects.class, of(left), of(right));
            return operator.equals("==") ? equal : equal.not();
        }
        boolean leftUnsigned = left.type() == ValueType.UNSIGNED_LONG;
        boolean rightUnsigned = right.type() == ValueType.UNSIGNED_LONG;
        if (left.type().isWhole() && right.type().isWhole() && (leftUnsigned || rightUnsigned)) {
            return Condition.compound(
                    "$T.compare($L, $L, $L, $L) $L 0",
                    Numbers.class,
                    of(left),
                    leftUnsigned,
                    of(right),
                    rightUnsigned,
                    operator);
        }
        return Condition.compound("$L $L $L", beside(left, right), operator, beside(right, left));
    }

    /** A 32-bit real that a device sends as 0.1 must equal a written 0.1. */
    private CodeBlock beside(Expression side, Expression other) {
        return other.type() == ValueType.FLOAT
                        && fixedNumber(side, context.spec()).isPresent()
                ? CodeBlock.of("(float) $L", real(side))
                : real(side);
    }
}
