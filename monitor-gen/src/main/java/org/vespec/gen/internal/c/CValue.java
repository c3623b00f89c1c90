package org.vespec.gen.internal.c;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A C expression for a Boolean or a number.
 *
 * @param operator the outermost one, or empty if it needs no parentheses as an operand
 * @param type the one that Java computes with
 * @param isWide whether C computes it in 64 bits. A LONG need not be, which saves a small processor much work
 * @param range of a whole number
 */
record CValue(String code, String operator, CType type, boolean isWide, WholeRange range) {
    static final CValue TRUE = truth("true", "");
    static final CValue FALSE = truth("false", "");

    /** A name or a call, which has its type's own C type. */
    static CValue of(String code, CType type) {
        return of(code, type, type.range);
    }

    static CValue of(String code, CType type, WholeRange range) {
        return new CValue(code, "", type, type == CType.LONG, range);
    }

    static CValue call(CType type, String function, Object... arguments) {
        return of(callText(function, arguments), type);
    }

    static String callText(String function, Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).collect(Collectors.joining(", ", function + "(", ")"));
    }

    static CValue truth(String code, String operator) {
        return new CValue(code, operator, CType.BOOLEAN, false, WholeRange.BIT);
    }

    static CValue whole(long value, CType type, boolean isHex) {
        WholeRange range = WholeRange.of(value);
        boolean isWide = !range.fits(WholeRange.INT);
        if (value == Long.MIN_VALUE || value == Long.MAX_VALUE || value == Integer.MIN_VALUE) {
            return new CValue((isWide ? "INT64_" : "INT32_") + (value < 0 ? "MIN" : "MAX"), "", type, isWide, range);
        }
        String digits = isHex && value > 0 ? String.format(Locale.ROOT, "0x%X", value) : Long.toString(Math.abs(value));
        String code = (value < 0 ? "-" : "") + (isWide ? "INT64_C(" + digits + ")" : digits);
        return new CValue(code, value < 0 ? "sign" : "", type, isWide, range);
    }

    static CValue real(double value, CType type) {
        if (!Double.isFinite(value)) {
            CValue size = call(CType.DOUBLE, Double.isNaN(value) ? "not_a_number" : "infinite_real");
            return CArithmetic.convert(value < 0 ? CArithmetic.negate(size) : size, type);
        }
        String code = type == CType.FLOAT ? (float) value + "f" : Double.toString(value);
        return new CValue(code, code.startsWith("-") ? "sign" : "", type, false, type.range);
    }

    static CValue logic(boolean isConjunction, List<CValue> operands) {
        String operator = isConjunction ? "&&" : "||";
        return truth(
                operands.stream()
                        .map(operand -> operand.operator.equals(operator) ? operand.code : operand.operand())
                        .collect(Collectors.joining(" " + operator + " ")),
                operator);
    }

    static CValue choice(CValue condition, CValue ifTrue, CValue ifFalse) {
        return new CValue(
                condition.operand() + " ? " + ifTrue.operand() + " : " + ifFalse.operand(),
                "?",
                ifTrue.type,
                ifTrue.isWide || ifFalse.isWide,
                ifTrue.range.join(ifFalse.range));
    }

    CValue not() {
        return truth("!" + operand(), "");
    }

    /** With a remark for the reader. */
    CValue labelled(String label) {
        return label.isEmpty() ? this : new CValue(code + " " + CText.comment(label), operator, type, isWide, range);
    }

    CValue within(WholeRange narrower) {
        return new CValue(code, operator, type, isWide, narrower);
    }

    CValue widened() {
        return isWide ? this : of("(int64_t) " + operand(), CType.LONG, range);
    }

    /** As it stands beside an operator. */
    String operand() {
        return operator.isEmpty() ? code : "(" + code + ")";
    }

    @Override
    public String toString() {
        return code;
    }
}
