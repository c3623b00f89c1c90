package org.vespec.lang.internal.javacode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaExpression.Infix;
import org.vespec.lang.internal.model.JavaExpression.MathMethod;
import org.vespec.lang.internal.model.JavaExpression.Prefix;
import org.vespec.lang.internal.model.JavaExpression.Question;
import org.vespec.lang.internal.model.JavaType;
import org.vespec.lang.internal.model.Symbol;

/** Parses and types the expressions of one piece of Java. */
final class JavaExpressionParser {
    private static final String KNOWN_CALLS =
            "call only equals, String.format, and Math.abs, min, max, floor, ceil, round or sqrt";

    /** The local variables in scope. One has no type while its own first value is read. */
    final Map<String, @Nullable JavaType> locals = new HashMap<>();

    private final JavaCursor in;
    private final Map<Question, JavaType> questions;

    JavaExpressionParser(JavaCursor in, Map<Question, JavaType> questions) {
        this.in = in;
        this.questions = questions;
    }

    static @Nullable Infix infix(String symbol) {
        for (Infix operator : Infix.values()) {
            if (operator.symbol().equals(symbol)) {
                return operator;
            }
        }
        return null;
    }

    static @Nullable JavaType typeNamed(JavaCode.Token word) {
        for (JavaType type : JavaType.values()) {
            if (word.symbol() == null && type.javaName().equals(word.text())) {
                return type;
            }
        }
        return null;
    }

    /** A value where one of this type is needed. */
    JavaExpression valueOf(JavaType type) {
        Span place = in.span();
        return type == JavaType.STRING && in.accept("null")
                ? new JavaExpression.NullText()
                : JavaTyping.assigned(expression(), type, place);
    }

    JavaExpression expression() {
        JavaExpression condition = binary(Infix.OR.precedence());
        Span place = in.span();
        if (!in.accept("?")) {
            return condition;
        }
        JavaExpression ifTrue = expression();
        in.expect(":");
        return JavaTyping.choice(condition, ifTrue, expression(), place);
    }

    private JavaExpression binary(int loosest) {
        JavaExpression left = unary();
        for (Infix operator = infix(in.text(0));
                operator != null && operator.precedence() >= loosest;
                operator = infix(in.text(0))) {
            Span place = in.span();
            in.take();
            left = JavaTyping.binary(operator, left, binary(operator.precedence() + 1), place);
        }
        return left;
    }

    private JavaExpression unary() {
        Span place = in.span();
        if (JavaLiterals.isBeyondGreatest(in.text(1)) && in.accept("-")) {
            return in.take().text().equals("2147483648")
                    ? new JavaExpression.WholeLiteral(Integer.MIN_VALUE, JavaType.INT, false)
                    : new JavaExpression.WholeLiteral(Long.MIN_VALUE, JavaType.LONG, false);
        }
        for (Prefix operator : Prefix.values()) {
            if (in.accept(operator.symbol())) {
                return JavaTyping.unary(operator, unary(), place);
            }
        }
        if (in.accept("+")) {
            return JavaTyping.promoted(unary(), place);
        }
        JavaType cast = typeNamed(in.peek(1));
        if (cast != null && cast != JavaType.STRING && in.accept("(", cast.javaName(), ")")) {
            return JavaTyping.cast(unary(), cast, place);
        }
        JavaExpression value = primary();
        if (value.type() == JavaType.STRING && in.accept(".", "equals", "(")) {
            JavaExpression other = JavaTyping.assigned(expression(), JavaType.STRING, place);
            in.expect(")");
            return new JavaExpression.TextEquals(value, other, place.start());
        }
        if (in.text(0).equals(".")) {
            throw in.untyped(KNOWN_CALLS);
        }
        return value;
    }

    JavaExpression primary() {
        Span place = in.span();
        if (in.accept("(")) {
            JavaExpression inside = expression();
            in.expect(")");
            return inside;
        }
        if (in.peek(0).kind() == JavaCode.TokenKind.LITERAL) {
            return JavaLiterals.read(in.take().text(), place);
        }
        if (locals.containsKey(in.text(0))) {
            JavaType type = locals.get(in.text(0));
            if (type == null) {
                throw in.untyped("give the local variable a name of its own");
            }
            return new JavaExpression.Local(in.take().text(), type);
        }
        Symbol symbol = in.peek(0).symbol();
        if (symbol == null) {
            return call(place);
        }
        in.take();
        if (symbol.type().isArray()) {
            return ofArray(symbol, place);
        }
        return symbol.kind() == Symbol.Kind.PACKET_LENGTH
                ? new JavaExpression.PacketLength()
                : new JavaExpression.Named(symbol);
    }

    private JavaExpression ofArray(Symbol array, Span place) {
        if (in.accept(".", "length")) {
            return array.kind() == Symbol.Kind.PACKET_BYTES
                    ? new JavaExpression.PacketLength()
                    : new JavaExpression.ArrayLength(array);
        }
        if (!in.accept("[")) {
            throw new JavaCursor.Untyped(place, "use one element of the array at a time, or a constant table");
        }
        JavaExpression index = valueOf(JavaType.INT);
        in.expect("]");
        return new JavaExpression.Element(array, index, place.start());
    }

    private JavaExpression call(Span place) {
        for (Map.Entry<Question, JavaType> question : questions.entrySet()) {
            if (in.accept(question.getKey().javaName(), "(", ")")) {
                return new JavaExpression.Query(question.getKey(), question.getValue());
            }
        }
        for (MathMethod method : MathMethod.values()) {
            if (in.accept("Math", ".", method.name().toLowerCase(Locale.ROOT), "(")) {
                return JavaTyping.math(method, arguments(), place);
            }
        }
        if (in.accept("String", ".", "format", "(")) {
            return JavaLiterals.format(arguments(), place);
        }
        boolean isLong = in.text(0).equals("Long");
        if (in.accept(isLong ? "Long" : "Integer", ".", "toHexString", "(")) {
            JavaExpression value = valueOf(isLong ? JavaType.LONG : JavaType.INT);
            in.expect(")");
            // The width of the result depends on the type, so the conversion must stay.
            return new JavaExpression.Digits(
                    value instanceof JavaExpression.Convert convert
                            ? new JavaExpression.Convert(convert.operand(), convert.type(), true)
                            : value,
                    'x',
                    0,
                    false);
        }
        throw in.untyped(
                in.text(1).equals(".") || in.text(1).equals("(")
                        ? KNOWN_CALLS
                        : "use only the spec's names, numbers, texts and operators");
    }

    private List<JavaExpression> arguments() {
        List<JavaExpression> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (in.accept(","));
        in.expect(")");
        return arguments;
    }
}
