package org.vespec.lang.internal.model;

import java.math.BigDecimal;

/** A value inside a formula. Operand types have been checked. */
public sealed interface Expression {
    ValueType type();

    /** A written number: LONG if it is whole and fits, UNSIGNED_LONG if it fits only that, else DOUBLE. */
    record Numeral(BigDecimal value, @Override ValueType type) implements Expression {}

    /** A written string, with its escapes resolved. */
    record Text(String value) implements Expression {
        @Override
        public ValueType type() {
            return ValueType.STRING;
        }
    }

    /** A constant, variable, signal or event that is no array, or the packet's length. */
    record Read(Symbol symbol) implements Expression {
        @Override
        public ValueType type() {
            return symbol.type();
        }
    }

    /**
     * One of {@code + - * / % &} on two numbers. Whole numbers are computed in 64 bits and give LONG, but {@code /}
     * always gives DOUBLE. {@code %} has the sign of its right operand, and {@code &} takes whole numbers only. A minus
     * sign before anything but a numeral is {@code 0 - x}.
     */
    record Arithmetic(String operator, Expression left, Expression right) implements Expression {
        /** Whether this adds to or takes from a sum or a difference, which then needs no brackets. */
        public boolean continuesSum() {
            return isSum() && left instanceof Arithmetic before && before.isSum();
        }

        private boolean isSum() {
            return operator.equals("+") || operator.equals("-");
        }

        @Override
        public ValueType type() {
            return !operator.equals("/")
                            && left.type().isWhole()
                            && right.type().isWhole()
                    ? ValueType.LONG
                    : ValueType.DOUBLE;
        }
    }

    /** {@code abs(x)}. */
    record Magnitude(Expression operand) implements Expression {
        @Override
        public ValueType type() {
            return operand.type().isWhole() ? ValueType.LONG : ValueType.DOUBLE;
        }
    }

    /** One of {@code < <= > >= == !=} on two numbers, or one of the last two on two strings or two Booleans. */
    record Comparison(String operator, Expression left, Expression right) implements Expression {
        @Override
        public ValueType type() {
            return ValueType.BOOLEAN;
        }
    }

    /**
     * {@code previous(operand when condition)}: the value at the latest earlier packet that the rule saw, for this key,
     * and at which the condition held. Neither part holds a temporal operator or another of these.
     */
    record Previous(Expression operand, Formula condition) implements Expression {
        @Override
        public ValueType type() {
            return operand.type();
        }
    }

    /** {@code updated(signal)}: this packet carries the signal. */
    record Updated(Symbol signal) implements Expression {
        @Override
        public ValueType type() {
            return ValueType.BOOLEAN;
        }
    }

    /** {@code valid(signal)}: the signal has been received, and its latest sample was valid. */
    record Valid(Symbol signal) implements Expression {
        @Override
        public ValueType type() {
            return ValueType.BOOLEAN;
        }
    }
}
