package org.vespec.lang.internal.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value inside a formula. Operand types have been checked, and a formula inside one has no temporal operator. Values
 * of other packets may nest freely. Windows are nanoseconds, above 0 and below 2^62.
 */
public sealed interface Expression {
    ValueType type();

    /** The expressions directly below this one. */
    default List<Expression> operands() {
        return List.of();
    }

    /** The formulas directly below this one. */
    default List<Formula> conditions() {
        return List.of();
    }

    /** An expression that is true or false. */
    sealed interface OfBoolean extends Expression {
        @Override
        default ValueType type() {
            return ValueType.BOOLEAN;
        }
    }

    /** An expression that gives a LONG. */
    sealed interface OfLong extends Expression {
        @Override
        default ValueType type() {
            return ValueType.LONG;
        }
    }

    /** An expression on one value. */
    sealed interface OnValue extends Expression {
        Expression operand();

        @Override
        default List<Expression> operands() {
            return List.of(operand());
        }
    }

    /** An expression on one formula. */
    sealed interface OnCondition extends Expression {
        Formula condition();

        @Override
        default List<Formula> conditions() {
            return List.of(condition());
        }
    }

    /**
     * A written number: LONG if it is whole and fits, UNSIGNED_LONG if it fits only that, else DOUBLE.
     *
     * @param label how to show it if it is a duration or a signal's named value; else empty
     */
    record Numeral(BigDecimal value, @Override ValueType type, String label) implements Expression {}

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

    /** A formula that is no atom, where a value is needed, as in {@code rose(A and B)}. */
    record Truth(@Override Formula condition) implements OfBoolean, OnCondition {}

    /** A formula in a sum: 1 if it holds, else 0. */
    record OneIf(@Override Formula condition) implements OfLong, OnCondition {}

    /** Two numbers. Whole ones are computed in 64 bits and wrap around. */
    record Arithmetic(Operation operator, Expression left, Expression right) implements Expression {
        /** Whether this adds to or takes from a sum or a difference, which then needs no brackets. */
        public boolean continuesSum() {
            return operator.isSum() && left instanceof Arithmetic before && before.operator.isSum();
        }

        @Override
        public ValueType type() {
            ValueType first = left.type();
            ValueType second = right.type();
            boolean unsigned = switch (operator) {
                case AND, XOR -> first == ValueType.UNSIGNED_LONG || second == ValueType.UNSIGNED_LONG;
                case SHIFT_LEFT, SHIFT_RIGHT -> first == ValueType.UNSIGNED_LONG;
                default -> false;
            };
            if (operator == Operation.DIVIDE || !first.isWhole() || !second.isWhole()) {
                return ValueType.DOUBLE;
            }
            return unsigned ? ValueType.UNSIGNED_LONG : ValueType.LONG;
        }

        @Override
        public List<Expression> operands() {
            return List.of(left, right);
        }
    }

    /** {@code -x}, of anything but a numeral. A FLOAT stays one. */
    record Negation(@Override Expression operand) implements OnValue {
        @Override
        public ValueType type() {
            ValueType type = operand.type();
            return type.isWhole() ? ValueType.LONG : type;
        }
    }

    /** {@code abs(x)}. A FLOAT stays one. */
    record Magnitude(@Override Expression operand) implements OnValue {
        @Override
        public ValueType type() {
            ValueType type = operand.type();
            return type.isWhole() ? ValueType.LONG : type;
        }
    }

    /** Of two numbers or, for equality, of two strings or two Booleans. Beside a FLOAT a number is rounded to one. */
    record Comparison(Relation operator, Expression left, Expression right) implements OfBoolean {
        @Override
        public List<Expression> operands() {
            return List.of(left, right);
        }
    }

    /**
     * {@code previous(operand when condition)}: the value at the latest earlier packet that the rule saw, for this key,
     * and at which the condition held. In a sentence, that of a signal is its valid sample before the latest.
     */
    record Previous(@Override Expression operand, @Override Formula condition) implements OnValue, OnCondition {
        @Override
        public ValueType type() {
            return operand.type();
        }
    }

    /**
     * {@code changed}, {@code rose} or {@code fell}: the operand differs from its {@link Previous} value. The last two
     * take a Boolean. With no previous value it is unknown, but false for a {@link Truth} with no {@code when}.
     */
    record Change(
            Edge edge,
            @Override Expression operand,
            @Override Formula condition) implements OfBoolean, OnValue, OnCondition {}

    /** {@code updated(signal)}: this packet carries the signal. */
    record Updated(Symbol signal) implements OfBoolean {}

    /** {@code valid(signal)}: the signal has been received, and its latest sample was valid. */
    record Valid(Symbol signal) implements OfBoolean {}

    /** {@code initial(x)}: the value when the check started. It never stands inside a value of other packets. */
    record Initial(@Override Expression operand) implements OnValue {
        @Override
        public ValueType type() {
            return operand.type();
        }
    }

    /** {@code count(condition, window)}. */
    record Count(@Override Formula condition, long window) implements OfLong, OnCondition {}

    /** {@code min}, {@code max} or {@code mean} of a number over a window, or {@code ago} of a number or a Boolean. */
    record Windowed(Statistic statistic, @Override Expression operand, long window) implements OnValue {
        @Override
        public ValueType type() {
            return statistic == Statistic.MEAN && operand.type().isWhole() ? ValueType.DOUBLE : operand.type();
        }
    }

    /** {@code rate(signal)}: its change a second. */
    record Rate(Symbol signal) implements Expression {
        @Override
        public ValueType type() {
            return ValueType.DOUBLE;
        }
    }

    /** {@code duration(condition)}, in nanoseconds. */
    record Lasted(@Override Formula condition) implements OfLong, OnCondition {}

    /** {@code Table[key]}, of a whole number. Unknown if the table has no such row. */
    record Lookup(ConstantTable table, @Override Expression operand) implements OnValue {
        @Override
        public ValueType type() {
            return table.type();
        }
    }

    /** {@code listed(Table, key)}: the table has such a row. */
    record Listed(ConstantTable table, @Override Expression operand) implements OfBoolean, OnValue {}

    /** {@code PortBytes}: how many bytes of port data this packet has. Only in a signal's declaration. */
    record PortSize() implements OfLong {}

    /**
     * A value of {@code count} bytes of this packet's port data, from the byte {@code from} on. Both are whole numbers.
     * Unknown if one is negative, or the bytes reach past the packet. Only in a signal's declaration.
     *
     * @param crc null unless the digest is one
     */
    record PortDigest(
            Digest digest,
            Expression from,
            Expression count,
            @Nullable Crc crc) implements OfLong {
        @Override
        public List<Expression> operands() {
            return List.of(from, count);
        }
    }

    /** What a {@link PortDigest} makes of its bytes, each taken as 0 to 255. */
    enum Digest {
        /** One big-endian number; the count is a numeral from 1 to 7. */
        BYTES,
        SUM,
        XOR,
        CRC
    }

    /** The three kinds of {@link Change}. In lower case, each is its function's name. */
    enum Edge {
        CHANGED,
        ROSE,
        FELL
    }

    /** The kinds of {@link Windowed}. In lower case, each is its function's name. */
    enum Statistic {
        MIN,
        MAX,
        MEAN,
        AGO
    }

    /** The operators of {@link Arithmetic}. The last four take whole numbers only. */
    enum Operation {
        ADD("+"),
        SUBTRACT("-"),
        MULTIPLY("*"),
        /** Keeps the fraction. */
        DIVIDE("/"),
        /** Has the sign of its right side; {@code x % 0} is x. */
        REMAINDER("%"),
        AND("&"),
        XOR("^"),
        /** A count outside 0 to 63 shifts every bit out, in both directions. */
        SHIFT_LEFT("<<"),
        /** Keeps the sign, unless the left side is an UNSIGNED_LONG. */
        SHIFT_RIGHT(">>");

        private final String symbol;

        Operation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        public boolean isSum() {
            return this == ADD || this == SUBTRACT;
        }

        public boolean isOnBits() {
            return compareTo(AND) >= 0;
        }
    }

    /** The operators of {@link Comparison}. */
    enum Relation {
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">="),
        EQUAL("=="),
        UNEQUAL("!=");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        public boolean isEquality() {
            return this == EQUAL || this == UNEQUAL;
        }
    }
}
