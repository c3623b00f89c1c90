package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.ConstantValue.Kind;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.tree.SyntaxNode;

/** Computes what is written with literals, constants and arithmetic, exactly. */
final class ConstantFolder {
    private static final MathContext PRECISION = new MathContext(40);
    private static final BigDecimal LONGEST_DURATION = BigDecimal.valueOf((1L << 62) - 1);

    private final Scope scope;
    private final Diagnostics diagnostics;

    ConstantFolder(Scope scope) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
    }

    /** A value of one kind. {@code what} names it in a message. */
    @Nullable
    ConstantValue fold(SyntaxNode node, Kind kind, String what) {
        ConstantValue value = fold(node);
        if (value == null) {
            return null;
        }
        if (kind.accepts(value.kind())) {
            return new ConstantValue(kind, value.number(), value.text());
        }
        String hint = "";
        if (kind == Kind.DURATION && Kind.REAL.accepts(value.kind())) {
            hint = "give it a unit: ns, us, ms, s, min or h";
        } else if (kind == Kind.WHOLE && value.kind() == Kind.REAL) {
            hint = "a number written with a point, or a quotient with a remainder, is not whole";
        } else if (kind == Kind.WHOLE) {
            hint = WritingAdvice.adviceOnHex(node.span().text());
        }
        diagnostics.error(
                node.span(),
                what + " must be " + kind.description() + ", not " + node.span().quoted(),
                hint);
        return null;
    }

    @Nullable
    ConstantValue fold(SyntaxNode node) {
        ConstantValue value = compute(node);
        if (value == null || value.kind() != Kind.DURATION) {
            return value;
        }
        if (node.kind() == SyntaxNode.Kind.NUMBER && value.hasFraction()) {
            diagnostics.error(node.span(), node.span().quoted() + " is not a whole number of nanoseconds");
            return null;
        }
        if (value.number().abs().compareTo(LONGEST_DURATION) > 0) {
            diagnostics.error(node.span(), "a duration must be shorter than 146 years");
            return null;
        }
        return ConstantValue.duration(value.number().setScale(0, RoundingMode.HALF_EVEN));
    }

    /** A whole number in a range. */
    @Nullable
    Long whole(SyntaxNode node, String what, long least, long most) {
        ConstantValue value = fold(node, Kind.WHOLE, what);
        if (value == null) {
            return null;
        }
        if (value.number().compareTo(BigDecimal.valueOf(least)) < 0
                || value.number().compareTo(BigDecimal.valueOf(most)) > 0) {
            diagnostics.error(node.span(), what + " must be from " + least + " to " + most);
            return null;
        }
        return value.number().longValueExact();
    }

    /** A duration in nanoseconds, of at least 0 or 1. */
    @Nullable
    Long time(SyntaxNode node, String what, int least) {
        ConstantValue value = fold(node, Kind.DURATION, what);
        if (value != null && value.number().signum() < least) {
            diagnostics.error(node.span(), what + (least == 0 ? " cannot be negative" : " must be longer than 0"));
            return null;
        }
        return value == null ? null : value.number().longValueExact();
    }

    /** Whether it is made of literals and constants alone. */
    boolean isFixed(SyntaxNode node) {
        Declared declared = scope.peek(node);
        return switch (node.kind()) {
            case NUMBER, STRING -> true;
            case NEGATIVE, ARITHMETIC, LOOKUP -> node.operands().stream().allMatch(this::isFixed);
            default -> declared != null && declared.role == Declared.Role.CONSTANT;
        };
    }

    private @Nullable ConstantValue compute(SyntaxNode node) {
        if (node.kind() == SyntaxNode.Kind.CALL && ConstantFunctions.NAMES.contains(node.text())) {
            return new ConstantFunctions(this, diagnostics).call(node);
        }
        return switch (node.kind()) {
            case NUMBER -> NumberLiterals.read(node, diagnostics);
            case STRING -> text(node);
            case TRUE, FALSE -> ConstantValue.of(node.kind() == SyntaxNode.Kind.TRUE);
            case NAME -> constant(node);
            case LOOKUP -> row(node);
            case NEGATIVE -> combine(node, "*", ConstantValue.whole(BigDecimal.ONE.negate()), fold(node.operand(0)));
            case ARITHMETIC -> combine(node, node.text(), fold(node.operand(0)), fold(node.operand(1)));
            default -> {
                diagnostics.error(
                        node.token(),
                        node.token().quoted() + " cannot be part of a constant value",
                        "use numbers, durations, constants and + - * /; a named formula goes into Conditions{ }");
                yield null;
            }
        };
    }

    private @Nullable ConstantValue constant(SyntaxNode name) {
        Declared constant = scope.require(name.text(), name.token(), Declared.Role.CONSTANT);
        return constant == null ? null : constant.value;
    }

    private @Nullable ConstantValue row(SyntaxNode lookup) {
        Declared declared = scope.require(lookup.text(), lookup.token(), Declared.Role.TABLE);
        Long key = whole(lookup.operand(0), "the key", Long.MIN_VALUE, Long.MAX_VALUE);
        if (declared == null || declared.table == null || key == null) {
            return null;
        }
        Expression.Numeral row = declared.table.rows().get(key);
        if (row == null) {
            diagnostics.error(lookup.span(), "the table " + Diagnostics.quote(declared.name) + " has no key " + key);
            return null;
        }
        return TableChecker.valueOf(row);
    }

    private @Nullable ConstantValue text(SyntaxNode node) {
        String quoted = node.text();
        try {
            return ConstantValue.of(quoted.substring(1, quoted.length() - 1).translateEscapes());
        } catch (IllegalArgumentException e) {
            diagnostics.error(node.span(), "this text has an unknown escape", "write \\\\ for a backslash");
            return null;
        }
    }

    private @Nullable ConstantValue combine(
            SyntaxNode node, String operator, @Nullable ConstantValue left, @Nullable ConstantValue right) {
        if (left == null || right == null) {
            return null;
        }
        Kind kind = kindOf(operator, left.kind(), right.kind());
        if (kind == null) {
            diagnostics.error(
                    node.span(),
                    "cannot compute " + node.span().quoted() + " from "
                            + left.kind().description() + " and " + right.kind().description(),
                    operator.equals("^") ? "^ is the exclusive or of bits, not a power" : "");
            return null;
        }
        if ((operator.equals("/") || operator.equals("%")) && right.number().signum() == 0) {
            diagnostics.error(node.span(), "this divides by zero");
            return null;
        }
        BigDecimal number = apply(operator, left.number(), right.number());
        if (number == null
                || !Limits.isInRange(number)
                || left.text().length() + right.text().length() > Limits.PACKET_BYTES) {
            diagnostics.error(node.span(), "the result of " + node.span().quoted() + " is out of range");
            return null;
        }
        ConstantValue result = new ConstantValue(kind, number, left.text() + right.text());
        return kind == Kind.WHOLE && result.hasFraction() ? ConstantValue.real(number) : result;
    }

    private static @Nullable BigDecimal apply(String operator, BigDecimal left, BigDecimal right) {
        return switch (operator) {
            case "+" -> left.add(right, PRECISION);
            case "-" -> left.subtract(right, PRECISION);
            case "/" -> left.divide(right, PRECISION);
            case "*" -> left.multiply(right, PRECISION);
            case "%" -> left.subtract(right.multiply(left.divide(right, 0, RoundingMode.FLOOR)));
            case "&" -> new BigDecimal(left.toBigInteger().and(right.toBigInteger()));
            case "^" -> new BigDecimal(left.toBigInteger().xor(right.toBigInteger()));
            default ->
                right.signum() < 0 || right.compareTo(BigDecimal.valueOf(Long.SIZE)) >= 0
                        ? null
                        : new BigDecimal(left.toBigInteger()
                                .shiftLeft(operator.equals("<<") ? right.intValue() : -right.intValue()));
        };
    }

    private static @Nullable Kind kindOf(String operator, Kind left, Kind right) {
        boolean leftPlain = Kind.REAL.accepts(left);
        boolean rightPlain = Kind.REAL.accepts(right);
        Kind plain = !leftPlain || !rightPlain ? null : left == right ? left : Kind.REAL;
        boolean durations = left == Kind.DURATION && right == Kind.DURATION;
        boolean scaled = left == Kind.DURATION && rightPlain;
        return switch (operator) {
            case "+" -> durations || left == Kind.TEXT && right == Kind.TEXT ? left : plain;
            case "-", "%" -> durations ? left : plain;
            case "/" -> durations ? Kind.REAL : scaled ? left : plain;
            case "*" -> scaled || leftPlain && right == Kind.DURATION ? Kind.DURATION : plain;
            default -> plain == Kind.WHOLE ? plain : null;
        };
    }
}
