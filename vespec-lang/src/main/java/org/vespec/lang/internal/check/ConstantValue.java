package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ValueType;

/**
 * A value that is known when the spec is read.
 *
 * @param number nanoseconds for a duration, 1 or 0 for a Boolean
 */
record ConstantValue(Kind kind, BigDecimal number, String text) {
    /** The kinds of constant. */
    enum Kind {
        WHOLE("a whole number"),
        REAL("a number"),
        DURATION("a duration"),
        BOOLEAN("true or false"),
        TEXT("text");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }

        /** Whether a value of the other kind can stand where this one is wanted. */
        boolean accepts(Kind other) {
            return this == other || this == REAL && other == WHOLE;
        }
    }

    static ConstantValue whole(BigDecimal number) {
        return new ConstantValue(Kind.WHOLE, number, "");
    }

    static ConstantValue real(BigDecimal number) {
        return new ConstantValue(Kind.REAL, number, "");
    }

    static ConstantValue duration(BigDecimal nanoseconds) {
        return new ConstantValue(Kind.DURATION, nanoseconds, "");
    }

    static ConstantValue of(boolean truth) {
        return new ConstantValue(Kind.BOOLEAN, truth ? BigDecimal.ONE : BigDecimal.ZERO, "");
    }

    static ConstantValue of(String text) {
        return new ConstantValue(Kind.TEXT, BigDecimal.ZERO, text);
    }

    /** Of a number or a duration, in one form for each value, so that equal atoms are equal records. */
    Expression.Numeral numeral() {
        BigDecimal plain = number.stripTrailingZeros();
        return new Expression.Numeral(
                plain.setScale(Math.max(0, plain.scale())),
                hasFraction() ? ValueType.DOUBLE : Term.typeOfNumeral(number),
                kind == Kind.DURATION ? toString() : "");
    }

    /** As a spec would write it. */
    @Override
    public String toString() {
        return switch (kind) {
            case DURATION ->
                (number.signum() < 0 ? "-" : "")
                        + Interval.durationText(number.abs().longValue());
            case BOOLEAN -> String.valueOf(number.signum() != 0);
            case TEXT -> FormulaText.of(new Expression.Text(text));
            default -> number.toPlainString();
        };
    }

    boolean hasFraction() {
        return number.stripTrailingZeros().scale() > 0;
    }
}
