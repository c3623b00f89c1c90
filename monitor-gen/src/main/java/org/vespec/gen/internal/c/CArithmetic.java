package org.vespec.gen.internal.c;

import java.math.BigInteger;
import java.util.function.BinaryOperator;

/**
 * Java's arithmetic in C. Where the ranges of the operands show that C's own operator is defined and gives Java's
 * result, that is written; anywhere else a function of the library does the work.
 */
final class CArithmetic {
    private CArithmetic() {}

    /** The operator is spelt as in Java. A whole number is not divided by 0. */
    static CValue binary(CValue left, String operator, CValue right) {
        return switch (operator) {
            case "==", "!=", "<", "<=", ">", ">=" -> compare(left, operator, right);
            case "&", "|", "^" -> bitwise(left, operator, right);
            case "<<", ">>", ">>>" -> shift(left, operator, right);
            default -> left.type().isWhole() ? wholes(left, operator, right) : reals(left, operator, right);
        };
    }

    private static CValue wholes(CValue left, String operator, CValue right) {
        return switch (operator) {
            case "+" -> exact(left, operator, right, BigInteger::add, "add");
            case "-" -> exact(left, operator, right, BigInteger::subtract, "subtract");
            case "*" -> exact(left, operator, right, BigInteger::multiply, "multiply");
            case "/" ->
                right.range().low() > 0
                        ? exact(left, operator, right, BigInteger::divide, "divide")
                        : library("divide", left, right);
            default -> {
                long most = right.range().high() - 1;
                yield right.range().low() > 0
                        ? infix(left, "%", right, new WholeRange(left.range().isNatural() ? 0 : -most, most))
                        : library("rest", left, right);
            }
        };
    }

    private static CValue exact(
            CValue left, String operator, CValue right, BinaryOperator<BigInteger> operation, String function) {
        WholeRange range = left.range().combine(right.range(), operation);
        if (range == null || !range.fits(left.type().range)) {
            return library(function, left, right);
        }
        return infix(range.fits(WholeRange.INT) || right.isWide() ? left : left.widened(), operator, right, range);
    }

    private static CValue reals(CValue left, String operator, CValue right) {
        // A float that is worked out as a double and then rounded is the same as Java's.
        return switch (operator) {
            case "*" -> library("multiply", left, right);
            case "/" ->
                right.code().matches("[1-9][0-9.E]*")
                        ? infix(left, operator, right, left.range())
                        : library("divide", left, right);
            case "%" -> library("rest", left, right);
            default -> infix(left, operator, right, left.type().range);
        };
    }

    private static CValue bitwise(CValue left, String operator, CValue right) {
        if (left.type() == CType.BOOLEAN) {
            return operator.equals("^")
                    ? compare(left, "!=", right)
                    : CValue.call(CType.BOOLEAN, operator.equals("&") ? "both" : "either", left, right);
        }
        WholeRange both = left.range().join(right.range());
        WholeRange range = left.isWide() || right.isWide() ? WholeRange.LONG : WholeRange.INT;
        if (operator.equals("&") && (left.range().isNatural() || right.range().isNatural())) {
            range = new WholeRange(0, Math.min(naturalHigh(left), naturalHigh(right)));
        } else if (both.isNatural()) {
            range = WholeRange.unsigned(both.bits());
        }
        return infix(left, operator, right, range);
    }

    private static long naturalHigh(CValue value) {
        return value.range().isNatural() ? value.range().high() : Long.MAX_VALUE;
    }

    private static CValue shift(CValue value, String operator, CValue distance) {
        boolean isLeft = operator.equals("<<");
        String function = isLeft ? "shift_left" : operator.equals(">>") ? "shift_right" : "shift_zeros";
        int bits = value.type() == CType.INT ? Integer.SIZE : Long.SIZE;
        if (!value.range().isNatural() || !distance.range().fits(new WholeRange(0, bits - 1))) {
            return library(function, value, distance);
        }
        WholeRange range = value.range()
                .combine(distance.range(), (it, by) -> it.shiftLeft(isLeft ? by.intValue() : -by.intValue()));
        if (range == null || !range.fits(value.type().range)) {
            return library(function, value, distance);
        }
        CValue shifted = range.fits(WholeRange.INT) && distance.range().high() < Integer.SIZE ? value : value.widened();
        String symbol = isLeft ? "<<" : ">>";
        String code = shifted.operand() + " " + symbol + " " + distance.operand();
        return new CValue(code, symbol, value.type(), shifted.isWide(), range);
    }

    private static CValue compare(CValue left, String operator, CValue right) {
        boolean isExact = left.type().isWhole() || left.type() == CType.BOOLEAN;
        // Compilers warn of a comparison that they can decide. A spec may well have one, after --set or in a loop.
        if (isExact && (left.code().equals(right.code()) || looksDecided(left, right) || looksDecided(right, left))) {
            return CValue.truth(CValue.callText("order_of", left, right) + " " + operator + " 0", operator);
        }
        String first = left.code().startsWith("!") ? "(" + left.code() + ")" : left.operand();
        return CValue.truth(first + " " + operator + " " + right.operand(), operator);
    }

    /** By the mask that a value has been through, or by the C type that it came from. */
    private static boolean looksDecided(CValue value, CValue other) {
        long constant = other.range().low();
        WholeRange range = value.range();
        if (!other.range().isSingle() || value.type() == CType.BOOLEAN) {
            return false;
        }
        boolean hasGaps = (range.high() & (range.high() + 1)) != 0;
        boolean isMasked = value.operator().equals("&")
                && (!range.contains(constant) || (hasGaps && constant != 0 && constant != range.high()));
        boolean isBeyondType = (range.fits(WholeRange.SMALL) && !WholeRange.SMALL.contains(constant))
                || (range.fits(WholeRange.INT) && (constant <= Integer.MIN_VALUE || constant >= Integer.MAX_VALUE));
        return isMasked
                || isBeyondType
                || value.operator().equals("|") && value.code().matches("(.*\\| )?\\(?-?(\\d|INT).*");
    }

    static CValue negate(CValue value) {
        WholeRange range = value.type().isWhole() ? WholeRange.ZERO.combine(value.range(), BigInteger::subtract) : null;
        if (value.type().isWhole() && (range == null || !range.fits(value.type().range))) {
            return library("negate", value);
        }
        CValue operand = range == null || range.fits(WholeRange.INT) ? value : value.widened();
        return new CValue(
                "-" + operand.operand(), "sign", value.type(), operand.isWide(), range == null ? value.range() : range);
    }

    static CValue complement(CValue value) {
        WholeRange range = new WholeRange(~value.range().high(), ~value.range().low());
        return new CValue("~" + value.operand(), "", value.type(), value.isWide(), range);
    }

    /** Java's cast; a Boolean becomes 0 or 1. */
    static CValue convert(CValue value, CType type) {
        if (value.type() == type) {
            return value;
        }
        if (value.type() == CType.BOOLEAN) {
            return convert(new CValue(value.operand() + " ? 1 : 0", "?", CType.INT, false, WholeRange.BIT), type);
        }
        if (!type.isWhole()) {
            return value.type() == CType.DOUBLE
                    ? CValue.call(type, "to_float", value)
                    : CValue.of("(" + type.cName + ") " + value.operand(), type);
        }
        if (!value.type().isWhole()) {
            return CValue.call(type, "truncate" + type.suffix(), value);
        }
        if (type == CType.LONG || !value.isWide()) {
            return new CValue(value.code(), value.operator(), type, value.isWide(), value.range());
        }
        return value.range().fits(WholeRange.INT)
                ? CValue.of("(int32_t) " + value.operand(), type, value.range())
                : CValue.call(type, "low32", value);
    }

    /** The lowest bits of a whole number, as two's complement. */
    static CValue signExtended(CValue value, int bits) {
        WholeRange range = WholeRange.signed(bits);
        return value.range().fits(range)
                ? value
                : convert(CValue.call(CType.LONG, "sign_extend", value, bits).within(range), value.type());
    }

    /** The remainder of a rule, which has the sign of its divisor. */
    static CValue modulo(CValue value, CValue divisor) {
        if (!value.type().isWhole() || divisor.range().low() <= 0) {
            return library("modulo", value, divisor);
        }
        WholeRange range = new WholeRange(0, divisor.range().high() - 1);
        if (value.range().isNatural()) {
            return infix(value, "%", divisor, range);
        }
        return value.isWide() || divisor.isWide()
                ? library("modulo", value, divisor).within(range)
                : convert(CValue.call(CType.INT, "modulo32", value, divisor).within(range), value.type());
    }

    /** The smaller or the larger of two; the function is "minimum" or "maximum". */
    static CValue extreme(String function, CValue left, CValue right) {
        CValue result = library(function, left, right);
        WholeRange range =
                left.range().combine(right.range(), function.equals("minimum") ? BigInteger::min : BigInteger::max);
        return left.type().isWhole() && range != null ? result.within(range) : result;
    }

    /** Calls the library's function for the type of the first operand. */
    static CValue library(String function, CValue... operands) {
        CType type = operands[0].type();
        String code = CValue.callText(function + type.suffix(), (Object[]) operands);
        return convert(CValue.of(code, type == CType.FLOAT ? CType.DOUBLE : type), type);
    }

    private static CValue infix(CValue left, String operator, CValue right, WholeRange range) {
        String first = left.operator().equals(operator) ? left.code() : left.operand();
        String code = first + " " + operator + " " + right.operand();
        return new CValue(code, operator, left.type(), left.isWide() || right.isWide(), range);
    }
}
