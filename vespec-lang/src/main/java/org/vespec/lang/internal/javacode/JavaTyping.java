package org.vespec.lang.internal.javacode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaExpression.Infix;
import org.vespec.lang.internal.model.JavaExpression.MathMethod;
import org.vespec.lang.internal.model.JavaExpression.Prefix;
import org.vespec.lang.internal.model.JavaType;

/** Java's rules for the types of operators, with each conversion made explicit. */
final class JavaTyping {
    private JavaTyping() {}

    static JavaExpression unary(Prefix operator, JavaExpression operand, Span place) {
        JavaType type = operand.type();
        require(
                operator == Prefix.NOT
                        ? type == JavaType.BOOLEAN
                        : operator == Prefix.NEGATE ? type.isNumber() : type.isWhole(),
                place);
        return new JavaExpression.Unary(operator, operator == Prefix.NOT ? operand : promoted(operand, place));
    }

    static JavaExpression binary(Infix operator, JavaExpression left, JavaExpression right, Span place) {
        JavaType first = left.type();
        JavaType second = right.type();
        if (operator == Infix.ADD && (first == JavaType.STRING || second == JavaType.STRING)) {
            List<JavaExpression> parts =
                    new ArrayList<>(left instanceof JavaExpression.Concatenation ? left.operands() : List.of(left));
            parts.add(right);
            return new JavaExpression.Concatenation(List.copyOf(parts));
        }
        if (first == JavaType.STRING && operator.compares()) {
            throw new JavaCursor.Untyped(place, "compare two texts with a.equals(b)");
        }
        boolean truths = first == JavaType.BOOLEAN && second == JavaType.BOOLEAN;
        boolean wholes = first.isWhole() && second.isWhole();
        boolean numbers = first.isNumber() && second.isNumber();
        require(
                switch (operator) {
                    case AND, OR -> truths;
                    case BIT_AND, BIT_OR, BIT_XOR -> truths || wholes;
                    case EQUAL, UNEQUAL -> truths || numbers;
                    default -> operator.shifts() ? wholes : numbers;
                },
                place);
        if (operator.shifts()) {
            return new JavaExpression.Binary(operator, promoted(left, place), promoted(right, place), place.start());
        }
        JavaType type = truths ? JavaType.BOOLEAN : common(first, second);
        return new JavaExpression.Binary(
                operator, assigned(left, type, place), assigned(right, type, place), place.start());
    }

    static JavaExpression choice(JavaExpression condition, JavaExpression ifTrue, JavaExpression ifFalse, Span place) {
        JavaType type = ifTrue.type() == ifFalse.type() ? ifTrue.type() : common(ifTrue.type(), ifFalse.type());
        return new JavaExpression.Choice(
                assigned(condition, JavaType.BOOLEAN, place),
                assigned(ifTrue, type, place),
                assigned(ifFalse, type, place));
    }

    static JavaExpression math(MathMethod method, List<JavaExpression> arguments, Span place) {
        require(arguments.size() == (method == MathMethod.MIN || method == MathMethod.MAX ? 2 : 1), place);
        JavaType widest = common(
                arguments.get(0).type(), arguments.get(arguments.size() - 1).type());
        require(widest.isNumber(), place);
        JavaType taken = switch (method) {
            case ABS, MIN, MAX -> widest;
            case ROUND -> common(widest, JavaType.FLOAT);
            case FLOOR, CEIL, SQRT -> JavaType.DOUBLE;
        };
        JavaType rounded = taken == JavaType.FLOAT ? JavaType.INT : JavaType.LONG;
        return new JavaExpression.MathCall(
                method,
                arguments.stream()
                        .map(argument -> assigned(argument, taken, place))
                        .toList(),
                method == MathMethod.ROUND ? rounded : taken);
    }

    static JavaExpression cast(JavaExpression value, JavaType type, Span place) {
        require(value.type() == type || value.type().isNumber() && type.isNumber(), place);
        return value.type() == type ? value : new JavaExpression.Convert(value, type, true);
    }

    /** The value where one of this type is needed, which may only widen it. */
    static JavaExpression assigned(JavaExpression value, JavaType type, Span place) {
        require(value.type() == type || type.isNumber() && value.type().compareTo(type) < 0, place);
        return value.type() == type ? value : new JavaExpression.Convert(value, type, false);
    }

    static JavaExpression promoted(JavaExpression value, Span place) {
        require(value.type().isNumber(), place);
        return assigned(value, common(value.type(), JavaType.INT), place);
    }

    private static JavaType common(JavaType one, JavaType other) {
        return Collections.max(List.of(one, other, JavaType.INT));
    }

    static void require(boolean fits, Span place) {
        if (!fits) {
            throw new JavaCursor.Untyped(
                    place, "the types do not fit here; write a cast if a number is to be narrowed");
        }
    }
}
