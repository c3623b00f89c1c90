package org.vespec.lang.internal.model;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Position;

/**
 * An expression of the common Java, with Java's own arithmetic. It has no side effect, and every conversion is a
 * {@link Convert}. A node that can throw has the position to report.
 */
public sealed interface JavaExpression {
    JavaType type();

    /** The expressions directly below this one, in the order in which Java computes them. */
    default List<JavaExpression> operands() {
        return List.of();
    }

    /** Whether computing it can end in an exception. */
    default boolean canThrow() {
        return operands().stream().anyMatch(JavaExpression::canThrow);
    }

    /** A written INT or LONG. {@code hex} says how to show it; only a hexadecimal one or a type's least is negative. */
    record WholeLiteral(long value, @Override JavaType type, boolean hex) implements JavaExpression {}

    /** A written FLOAT or DOUBLE, finite and not negative. */
    record RealLiteral(double value, @Override JavaType type) implements JavaExpression {}

    /** {@code true} or {@code false}. */
    record BooleanLiteral(boolean value) implements JavaExpression {
        @Override
        public JavaType type() {
            return JavaType.BOOLEAN;
        }
    }

    /** A written string, with its escapes resolved. */
    record TextLiteral(String value) implements OfText {}

    /** {@code null}, which stands only as the value of an assignment to a String. */
    record NullText() implements OfText {}

    /** A constant, variable, signal or event that is no array. */
    record Named(Symbol symbol) implements JavaExpression {
        @Override
        public JavaType type() {
            return JavaType.of(symbol.type());
        }
    }

    /** A variable that a {@link JavaStatement.Declare} of the same code has declared. It may hide a symbol's name. */
    record Local(String name, @Override JavaType type) implements JavaExpression {}

    /** The packet's length in bytes, written as the spec's second parameter or as {@code data.length}. */
    record PacketLength() implements JavaExpression {
        @Override
        public JavaType type() {
            return JavaType.INT;
        }
    }

    /** {@code array[index]} of an array variable or, as a signed BYTE, of the packet. Throws outside the array. */
    record Element(Symbol array, JavaExpression index, Position position) implements JavaExpression {
        @Override
        public JavaType type() {
            return JavaType.of(array.type());
        }

        @Override
        public List<JavaExpression> operands() {
            return List.of(index);
        }

        @Override
        public boolean canThrow() {
            return true;
        }
    }

    /** {@code array.length} of an array variable, which opaque Java may have set to null. */
    record ArrayLength(Symbol array) implements JavaExpression {
        @Override
        public JavaType type() {
            return JavaType.INT;
        }

        @Override
        public boolean canThrow() {
            return true;
        }
    }

    /** The operand has been promoted, and has the type of the result. */
    record Unary(Prefix operator, JavaExpression operand) implements JavaExpression {
        @Override
        public JavaType type() {
            return operand.type();
        }

        @Override
        public List<JavaExpression> operands() {
            return List.of(operand);
        }
    }

    /**
     * Both operands have one type, which is BOOLEAN or at least INT. Only a shift may mix INT and LONG: it has the type
     * of its left side, and uses the low 5 or 6 bits of its right. Whole numbers wrap around, and are divided toward
     * zero; dividing them by zero throws.
     */
    record Binary(Infix operator, JavaExpression left, JavaExpression right, Position position)
            implements JavaExpression {
        @Override
        public JavaType type() {
            return operator.compares() ? JavaType.BOOLEAN : left.type();
        }

        @Override
        public List<JavaExpression> operands() {
            return List.of(left, right);
        }

        @Override
        public boolean canThrow() {
            JavaExpression divisor = right instanceof Convert convert && !convert.written() ? convert.operand() : right;
            boolean divides = (operator == Infix.DIVIDE || operator == Infix.REMAINDER) && type().isWhole();
            return divides && !(divisor instanceof WholeLiteral literal && literal.value() != 0)
                    || left.canThrow()
                    || right.canThrow();
        }
    }

    /** {@code condition ? ifTrue : ifFalse}. Both branches have the type of the result. */
    record Choice(JavaExpression condition, JavaExpression ifTrue, JavaExpression ifFalse) implements JavaExpression {
        @Override
        public JavaType type() {
            return ifTrue.type();
        }

        @Override
        public List<JavaExpression> operands() {
            return List.of(condition, ifTrue, ifFalse);
        }
    }

    /**
     * A number as another type of number, by the rules of a Java cast.
     *
     * @param written false for a widening that Java makes unasked, which Java text may leave out
     */
    record Convert(JavaExpression operand, @Override JavaType type, boolean written) implements JavaExpression {
        @Override
        public List<JavaExpression> operands() {
            return List.of(operand);
        }
    }

    /** Values of any type, each as {@code String.valueOf} gives it, in a row. The first need not be a String. */
    record Concatenation(@Override List<JavaExpression> operands) implements OfText {}

    /**
     * An INT or LONG as text, as {@code String.format} or {@code toHexString} give it: hexadecimal has no sign.
     *
     * @param conversion 'd', 'x' or 'X'
     * @param width the least number of characters, or 0; zeros or spaces fill it on the left
     */
    record Digits(JavaExpression value, char conversion, int width, boolean zeros) implements OfText {
        @Override
        public List<JavaExpression> operands() {
            return List.of(value);
        }
    }

    /** {@code left.equals(right)} on two Strings. Throws if the left one is null. */
    record TextEquals(JavaExpression left, JavaExpression right, Position position) implements JavaExpression {
        @Override
        public JavaType type() {
            return JavaType.BOOLEAN;
        }

        @Override
        public List<JavaExpression> operands() {
            return List.of(left, right);
        }

        @Override
        public boolean canThrow() {
            return !(left instanceof TextLiteral) || right.canThrow();
        }
    }

    /** A method of {@code Math}, its arguments converted to those of the overload that Java picks. None throws. */
    record MathCall(
            MathMethod method,
            @Override List<JavaExpression> operands,
            @Override JavaType type) implements JavaExpression {}

    /** One of the monitor's own calls. {@code _KEY()} has the type of its rule's key, or STRING if there are several. */
    record Query(Question question, @Override JavaType type) implements JavaExpression {}

    /** An expression that gives a String. */
    sealed interface OfText extends JavaExpression {
        @Override
        default JavaType type() {
            return JavaType.STRING;
        }
    }

    /** The operators before one operand. A plus sign leaves only its promotion. */
    enum Prefix {
        NEGATE("-"),
        COMPLEMENT("~"),
        NOT("!");

        private final String symbol;

        Prefix(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }
    }

    /** The operators between two operands. The three on bits also take Booleans, and then compute both. */
    enum Infix {
        MULTIPLY("*", 10),
        DIVIDE("/", 10),
        REMAINDER("%", 10),
        ADD("+", 9),
        SUBTRACT("-", 9),
        SHIFT_LEFT("<<", 8),
        SHIFT_RIGHT(">>", 8),
        SHIFT_RIGHT_UNSIGNED(">>>", 8),
        LESS("<", 7),
        AT_MOST("<=", 7),
        GREATER(">", 7),
        AT_LEAST(">=", 7),
        EQUAL("==", 6),
        UNEQUAL("!=", 6),
        BIT_AND("&", 5),
        BIT_XOR("^", 4),
        BIT_OR("|", 3),
        AND("&&", 2),
        OR("||", 1);

        private final String symbol;
        private final int precedence;

        Infix(String symbol, int precedence) {
            this.symbol = symbol;
            this.precedence = precedence;
        }

        public String symbol() {
            return symbol;
        }

        /** Higher binds tighter. All group to the left. */
        public int precedence() {
            return precedence;
        }

        public boolean compares() {
            return precedence == LESS.precedence || precedence == EQUAL.precedence;
        }

        public boolean shifts() {
            return precedence == SHIFT_LEFT.precedence;
        }
    }

    /** The methods of {@code Math} whose results Java fixes to the last bit. In lower case, each is its Java name. */
    enum MathMethod {
        ABS,
        MIN,
        MAX,
        FLOOR,
        CEIL,
        ROUND,
        SQRT
    }

    /** What Java code can ask the monitor. */
    enum Question {
        TIME("_TIME"),
        PACKET("_PACKET"),
        /** How far the input's times may be off, in nanoseconds. */
        UNCERTAINTY("_UNCERTAINTY"),
        /** Of the logic analyser whose levels the packets were decoded from; else 0. */
        SAMPLE_RATE("_SAMPLERATE"),
        KEY("_KEY"),
        CURRENT_EVENT("_CURRENTEVENT");

        private final String javaName;

        Question(String javaName) {
            this.javaName = javaName;
        }

        public String javaName() {
            return javaName;
        }
    }
}
