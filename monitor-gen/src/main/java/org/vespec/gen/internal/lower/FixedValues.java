package org.vespec.gen.internal.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.JavaType;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * The Booleans and whole numbers that are certain at one place of the plan, for packets of one length and first byte. A
 * value is null if it is not certain, and a Boolean is 0 or 1. An expression that has a value can be left uncomputed.
 */
final class FixedValues {
    /** These give a value, and also change something. */
    private static final Set<Operation> EFFECTS =
            Set.of(Operation.HAS_BYTES, Operation.KEY_OF, Operation.KEY_OF_PARTS, Operation.FOLLOW);

    private final PlanParts parts;
    private final int length;
    private final Map<Var, Long> values = new HashMap<>();
    private @Nullable Long firstByte;

    FixedValues(PlanParts parts, int length, @Nullable Long firstByte) {
        this.parts = parts;
        this.length = length;
        this.firstByte = firstByte;
    }

    FixedValues copy() {
        FixedValues copy = new FixedValues(parts, length, firstByte);
        copy.values.putAll(values);
        return copy;
    }

    /** Keeps what is also certain after the other branch. */
    void meet(FixedValues other) {
        values.entrySet().retainAll(other.values.entrySet());
        firstByte = other.firstByte == null ? null : firstByte;
    }

    void forget(Accesses accesses) {
        values.keySet().removeIf(accesses::writes);
        firstByte = accesses.writesPacket() ? null : firstByte;
    }

    void set(Var variable, @Nullable Long value) {
        if (value == null || variable.storage() == Var.Storage.PER_KEY) {
            values.remove(variable);
        } else {
            values.put(variable, value);
        }
    }

    static boolean hasEffect(Expr expression) {
        return ExprRewriter.contains(
                expression,
                part -> part instanceof Expr.Call call && EFFECTS.contains(call.operation())
                        || part instanceof Expr.UserCondition condition && !JavaText.cannotThrow(condition.code()));
    }

    /** With the conditions in it that are certain worked out. */
    Expr simplified(Expr expression) {
        Long value = expression.type() == ValueType.BOOLEAN ? of(expression) : null;
        if (value != null) {
            return Exprs.of(value != 0);
        }
        return hasEffect(expression) ? expression : ExprRewriter.mapOperands(expression, this::simplified);
    }

    @Nullable
    Long of(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return literal.value() instanceof Boolean truth
                    ? truth(truth)
                    : literal.value() instanceof Long whole ? whole : null;
        }
        if (expression instanceof Expr.Load load) {
            Expr constant = parts.constants.get(load.variable());
            return constant == null ? values.get(load.variable()) : of(constant);
        }
        if (expression instanceof Expr.Not not) {
            return apply(of(not.operand()), "==", 0L);
        }
        if (expression instanceof Expr.Logic logic) {
            return ofLogic(
                    logic.isConjunction(),
                    logic.operands().stream()
                            .map(operand -> new Operand(of(operand), hasEffect(operand)))
                            .toList());
        }
        if (expression instanceof Expr.Binary binary) {
            Long value = apply(of(binary.left()), binary.operator().symbol(), of(binary.right()));
            return as(JavaType.of(binary.type()), value);
        }
        if (expression instanceof Expr.Cast cast) {
            return as(JavaType.of(cast.type()), of(cast.operand()));
        }
        if (expression instanceof Expr.UserCondition condition) {
            return of(condition.code());
        }
        return expression instanceof Expr.Call call ? ofCall(call) : null;
    }

    private @Nullable Long ofCall(Expr.Call call) {
        List<Expr> arguments = call.operands();
        return switch (call.operation()) {
            case PACKET_LENGTH -> Long.valueOf(length);
            case HAS_BYTES -> {
                // A packet that is too short must still be counted.
                Long count = of(arguments.get(0));
                yield count != null && count <= length ? truth(true) : null;
            }
            case BITS -> {
                Long start = of(arguments.get(0));
                Long count = of(arguments.get(1));
                yield firstByte == null || start == null || count == null || start + count > Byte.SIZE
                        ? null
                        : Long.valueOf(firstByte >> (Byte.SIZE - start - count) & ((1L << count) - 1));
            }
            default -> null;
        };
    }

    @Nullable
    Long of(JavaCode code) {
        return code.form() instanceof JavaForm.Computes typed ? of(typed.expression()) : null;
    }

    private @Nullable Long of(JavaExpression expression) {
        JavaExpression chosen = chosen(expression);
        if (chosen instanceof JavaExpression.WholeLiteral literal) {
            return literal.value();
        }
        if (chosen instanceof JavaExpression.BooleanLiteral literal) {
            return truth(literal.value());
        }
        if (chosen instanceof JavaExpression.Named named) {
            return of(parts.read(named.symbol()));
        }
        if (chosen instanceof JavaExpression.PacketLength) {
            return (long) length;
        }
        if (chosen instanceof JavaExpression.Element element) {
            boolean isFirst = element.array().kind() == Symbol.Kind.PACKET_BYTES
                    && Long.valueOf(0).equals(of(element.index()));
            return isFirst ? as(JavaType.BYTE, firstByte) : null;
        }
        if (chosen instanceof JavaExpression.Unary unary) {
            return unary.operator() == JavaExpression.Prefix.NOT ? apply(of(unary.operand()), "==", 0L) : null;
        }
        if (chosen instanceof JavaExpression.Convert convert) {
            return as(convert.type(), of(convert.operand()));
        }
        return chosen instanceof JavaExpression.Binary binary ? ofBinary(binary) : null;
    }

    private @Nullable Long ofBinary(JavaExpression.Binary binary) {
        JavaExpression.Infix operator = binary.operator();
        if (operator == JavaExpression.Infix.AND || operator == JavaExpression.Infix.OR) {
            return ofLogic(
                    operator == JavaExpression.Infix.AND,
                    binary.operands().stream()
                            .map(operand -> new Operand(of(operand), operand.canThrow()))
                            .toList());
        }
        return as(binary.type(), apply(of(binary.left()), operator.symbol(), of(binary.right())));
    }

    /** The branch that is certain to be taken, of choices within choices. */
    JavaExpression chosen(JavaExpression expression) {
        if (expression instanceof JavaExpression.Choice choice) {
            Long condition = of(choice.condition());
            return condition == null ? choice : chosen(condition != 0 ? choice.ifTrue() : choice.ifFalse());
        }
        return expression;
    }

    private record Operand(@Nullable Long value, boolean hasEffect) {}

    private static @Nullable Long ofLogic(boolean isConjunction, List<Operand> operands) {
        Long result = truth(isConjunction);
        for (Operand operand : operands) {
            if (operand.value() == null && operand.hasEffect()) {
                return null;
            }
            if (truth(!isConjunction).equals(operand.value())) {
                return operand.value();
            }
            result = operand.value() == null ? null : result;
        }
        return result;
    }

    private static @Nullable Long apply(@Nullable Long leftValue, String operator, @Nullable Long rightValue) {
        if (leftValue == null || rightValue == null) {
            return null;
        }
        long left = leftValue;
        long right = rightValue;
        return switch (operator) {
            case "+" -> Long.valueOf(left + right);
            case "-" -> Long.valueOf(left - right);
            case "&" -> Long.valueOf(left & right);
            case "|" -> Long.valueOf(left | right);
            case "==" -> truth(left == right);
            case "!=" -> truth(left != right);
            case "<" -> truth(left < right);
            case "<=" -> truth(left <= right);
            case ">" -> truth(left > right);
            case ">=" -> truth(left >= right);
            default -> null;
        };
    }

    private static @Nullable Long as(JavaType type, @Nullable Long value) {
        if (value == null) {
            return null;
        }
        return switch (type) {
            case BYTE -> Long.valueOf(value.byteValue());
            case INT -> Long.valueOf(value << Integer.SIZE >> Integer.SIZE);
            case LONG, BOOLEAN -> value;
            default -> null;
        };
    }

    private static Long truth(boolean value) {
        return value ? 1L : 0L;
    }
}
