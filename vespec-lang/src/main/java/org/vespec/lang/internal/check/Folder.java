package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.syntax.Habits;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.Numbers;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.Value.Kind;
import org.vespec.lang.internal.syntax.VeSpecParser;

/** Computes what is written with literals, constants and {@code + - * /}. */
final class Folder {
    private static final MathContext PRECISION = new MathContext(40);
    private static final BigDecimal LONGEST_DURATION = BigDecimal.valueOf((1L << 62) - 1);

    private final Scope scope;
    private final Diagnostics diagnostics;

    Folder(Scope scope) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
    }

    /** A value of one kind. {@code what} names it in a message. */
    @Nullable
    Value fold(Node node, Kind kind, String what) {
        Value value = fold(node);
        if (value == null) {
            return null;
        }
        if (kind.accepts(value.kind())) {
            return new Value(kind, value.number(), value.text());
        }
        String hint = "";
        if (kind == Kind.DURATION && Kind.REAL.accepts(value.kind())) {
            hint = "give it a unit: ns, us, ms, s, min or h";
        } else if (kind == Kind.WHOLE && value.kind() == Kind.REAL) {
            hint = "a number written with a point, or a quotient with a remainder, is not whole";
        } else if (kind == Kind.WHOLE) {
            hint = Habits.adviceOnHex(node.span().text());
        }
        diagnostics.error(
                node.span(),
                what + " must be " + kind.description() + ", not " + node.span().quoted(),
                hint);
        return null;
    }

    @Nullable
    Value fold(Node node) {
        Value value = compute(node);
        if (value == null || value.kind() != Kind.DURATION) {
            return value;
        }
        if (node.type() == VeSpecParser.NUMBER && value.hasFraction()) {
            diagnostics.error(node.span(), node.span().quoted() + " is not a whole number of nanoseconds");
            return null;
        }
        if (value.number().abs().compareTo(LONGEST_DURATION) > 0) {
            diagnostics.error(node.span(), "a duration must be shorter than 146 years");
            return null;
        }
        return Value.duration(value.number().setScale(0, RoundingMode.HALF_EVEN));
    }

    private @Nullable Value compute(Node node) {
        return switch (node.type()) {
            case VeSpecParser.NUMBER -> Numbers.read(node.token(), diagnostics);
            case VeSpecParser.STRING -> text(node);
            case VeSpecParser.TRUE, VeSpecParser.FALSE -> Value.of(node.type() == VeSpecParser.TRUE);
            case VeSpecParser.NAME -> constant(node);
            case VeSpecParser.NEGATIVE -> combine(node, Value.whole(BigDecimal.ONE.negate()), fold(node.operand(0)));
            case VeSpecParser.PLUS, VeSpecParser.MINUS, VeSpecParser.STAR, VeSpecParser.SLASH ->
                combine(node, fold(node.operand(0)), fold(node.operand(1)));
            default -> {
                diagnostics.error(
                        node.token().span(),
                        node.token().span().quoted() + " cannot be part of a constant value",
                        "use numbers, durations, constants and + - * /; a named formula goes into Conditions{ }");
                yield null;
            }
        };
    }

    private @Nullable Value constant(Node name) {
        Declared constant = scope.require(name.token().span(), Declared.Role.CONSTANT);
        return constant == null ? null : constant.value;
    }

    private @Nullable Value text(Node node) {
        String quoted = node.text();
        try {
            return Value.of(quoted.substring(1, quoted.length() - 1).translateEscapes());
        } catch (IllegalArgumentException e) {
            diagnostics.error(node.span(), "this text has an unknown escape", "write \\\\ for a backslash");
            return null;
        }
    }

    private @Nullable Value combine(Node node, @Nullable Value left, @Nullable Value right) {
        if (left == null || right == null) {
            return null;
        }
        Kind kind = kindOf(node.type(), left.kind(), right.kind());
        if (kind == null) {
            diagnostics.error(
                    node.span(),
                    "cannot compute " + node.span().quoted() + " from "
                            + left.kind().description() + " and " + right.kind().description());
            return null;
        }
        if (node.type() == VeSpecParser.SLASH && right.number().signum() == 0) {
            diagnostics.error(node.span(), "this divides by zero");
            return null;
        }
        BigDecimal number = switch (node.type()) {
            case VeSpecParser.PLUS -> left.number().add(right.number(), PRECISION);
            case VeSpecParser.MINUS -> left.number().subtract(right.number(), PRECISION);
            case VeSpecParser.SLASH -> left.number().divide(right.number(), PRECISION);
            default -> left.number().multiply(right.number(), PRECISION);
        };
        if (!Numbers.isInRange(number)) {
            diagnostics.error(node.span(), "the result of " + node.span().quoted() + " is out of range");
            return null;
        }
        Value result = new Value(kind, number, "");
        return kind == Kind.WHOLE && result.hasFraction() ? Value.real(number) : result;
    }

    private static @Nullable Kind kindOf(int operator, Kind left, Kind right) {
        boolean leftPlain = Kind.REAL.accepts(left);
        boolean rightPlain = Kind.REAL.accepts(right);
        if (leftPlain && rightPlain) {
            return left == right ? left : Kind.REAL;
        }
        boolean durations = left == Kind.DURATION && right == Kind.DURATION;
        boolean scaled = left == Kind.DURATION && rightPlain;
        return switch (operator) {
            case VeSpecParser.PLUS, VeSpecParser.MINUS -> durations ? Kind.DURATION : null;
            case VeSpecParser.SLASH -> durations ? Kind.REAL : scaled ? Kind.DURATION : null;
            default -> scaled || leftPlain && right == Kind.DURATION ? Kind.DURATION : null;
        };
    }
}
