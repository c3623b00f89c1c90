package org.vespec.lang.internal.javacode;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaExpression.Infix;
import org.vespec.lang.internal.model.JavaExpression.Question;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.JavaStatement;
import org.vespec.lang.internal.model.JavaType;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** Gives a piece of Java, whose names have been resolved, its typed form. */
public final class JavaParser {
    /** The words that Java reserves, less those that VeSpec reserves too. */
    public static final Set<String> KEYWORDS = Set.of(("abstract assert boolean break byte case catch char class const"
                    + " continue default do double else enum extends final finally float for goto if implements import"
                    + " instanceof int interface long native new null package private protected public return short"
                    + " static strictfp super switch synchronized this throw throws transient try void volatile while")
            .split(" "));

    private static final Map<Question, JavaType> ANYWHERE = Map.of(
            Question.TIME,
            JavaType.LONG,
            Question.PACKET,
            JavaType.LONG,
            Question.UNCERTAINTY,
            JavaType.LONG,
            Question.SAMPLE_RATE,
            JavaType.LONG);

    private final JavaCursor in;
    private final JavaExpressionParser values;
    private final boolean inHandler;
    private final Set<String> finals = new HashSet<>();

    private JavaParser(JavaCode code, Map<Question, JavaType> questions) {
        this.in = new JavaCursor(code.start(), code.tokens());
        this.values = new JavaExpressionParser(in, questions);
        this.inHandler = questions.containsKey(Question.CURRENT_EVENT);
    }

    /** An expression that must give a value of this type. */
    public static JavaCode value(JavaCode code, ValueType type) {
        return typed(code, ANYWHERE, parser -> {
            if (type.isArray()) {
                throw parser.in.untyped(
                        "read the array from a field with StartPos and Length, or use a constant table");
            }
            return new JavaForm.Computes(parser.values.valueOf(JavaType.of(type)));
        });
    }

    /** An {@code Update} block. */
    public static JavaCode update(JavaCode code) {
        return typed(code, ANYWHERE, parser -> new JavaForm.Runs(parser.statements()));
    }

    /** A handler of a rule with these keys. */
    public static JavaCode handler(JavaCode code, List<Symbol> keys) {
        Map<Question, JavaType> questions = new EnumMap<>(ANYWHERE);
        questions.put(Question.CURRENT_EVENT, JavaType.STRING);
        if (!keys.isEmpty()) {
            questions.put(
                    Question.KEY,
                    keys.size() > 1 ? JavaType.STRING : JavaType.of(keys.get(0).type()));
        }
        return typed(code, questions, parser -> new JavaForm.Runs(parser.statements()));
    }

    private static JavaCode typed(
            JavaCode code, Map<Question, JavaType> questions, Function<JavaParser, JavaForm> read) {
        JavaForm form;
        try {
            JavaParser parser = new JavaParser(code, questions);
            form = read.apply(parser);
            if (!parser.in.atEnd()) {
                throw parser.in.untyped("use only the spec's names, numbers, texts and operators");
            }
        } catch (JavaCursor.Untyped untyped) {
            form = untyped.form;
        }
        return new JavaCode(code.start(), code.tokens(), form);
    }

    /** Up to the end of the code or of its block. */
    private List<JavaStatement> statements() {
        Set<String> outer = new HashSet<>(values.locals.keySet());
        List<JavaStatement> statements = new ArrayList<>();
        while (!in.atEnd() && !in.text(0).equals("}")) {
            boolean isFinal = in.accept("final");
            if (isFinal || startsDeclaration()) {
                declare(isFinal, statements);
            } else if (!in.accept(";")) {
                statements.add(statement());
            }
        }
        values.locals.keySet().retainAll(outer);
        finals.retainAll(outer);
        return List.copyOf(statements);
    }

    private boolean startsDeclaration() {
        return (JavaExpressionParser.typeNamed(in.peek(0)) != null || in.text(0).equals("var"))
                && in.peek(1).kind() == JavaCode.TokenKind.IDENTIFIER;
    }

    private void declare(boolean isFinal, List<JavaStatement> statements) {
        if (!startsDeclaration()) {
            throw in.untyped("give a local variable the type of a number, boolean or String");
        }
        JavaType type = JavaExpressionParser.typeNamed(in.take());
        do {
            String name = newLocal();
            JavaExpression value = type == null ? values.expression() : values.valueOf(type);
            values.locals.put(name, value.type());
            if (isFinal) {
                finals.add(name);
            }
            statements.add(new JavaStatement.Declare(new JavaExpression.Local(name, value.type()), value));
        } while (type != null && in.accept(","));
        in.expect(";");
    }

    private String newLocal() {
        JavaCode.Token name = in.peek(0);
        boolean isPacket = name.symbol() != null
                && (name.symbol().kind() == Symbol.Kind.PACKET_BYTES
                        || name.symbol().kind() == Symbol.Kind.PACKET_LENGTH);
        if (name.kind() != JavaCode.TokenKind.IDENTIFIER
                || isPacket
                || KEYWORDS.contains(name.text())
                || name.text().equals("_")
                || values.locals.containsKey(name.text())) {
            throw in.untyped("give the local variable a name of its own");
        }
        in.take();
        if (!in.accept("=")) {
            throw in.untyped("give the local variable a value where it is declared");
        }
        values.locals.put(name.text(), null);
        return name.text();
    }

    private JavaStatement statement() {
        if (in.accept("if", "(")) {
            JavaExpression condition = values.valueOf(JavaType.BOOLEAN);
            in.expect(")");
            List<JavaStatement> ifTrue = branch();
            return new JavaStatement.If(condition, ifTrue, in.accept("else") ? branch() : List.of());
        }
        if (KEYWORDS.contains(in.text(0)) || in.text(0).equals("{")) {
            throw in.untyped("use only assignments, if and print; a checksum or a constant table may replace a loop");
        }
        JavaStatement statement;
        boolean byLine = inHandler && in.accept("System", ".", "out", ".", "println", "(");
        if (byLine || in.accept("print", "(")) {
            statement = new JavaStatement.Print(values.expression(), byLine);
            in.expect(")");
        } else {
            statement = inHandler && in.accept("_RESET", "(", ")") ? new JavaStatement.Reset() : assignment();
        }
        in.expect(";");
        return statement;
    }

    private List<JavaStatement> branch() {
        if (!in.accept("{")) {
            return in.accept(";") ? List.of() : List.of(statement());
        }
        List<JavaStatement> block = statements();
        in.expect("}");
        return block;
    }

    private JavaStatement assignment() {
        String step = isStep(in.text(0)) ? in.take().text() : "";
        JavaExpression target = target();
        Span place = in.span();
        String operator = step.isEmpty() ? in.take().text() : step;
        if (operator.equals("=")) {
            return new JavaStatement.Assign(target, values.valueOf(target.type()));
        }
        Infix infix =
                operator.length() > 1 ? JavaExpressionParser.infix(operator.substring(0, operator.length() - 1)) : null;
        if (infix == null
                || infix.compares()
                || !(isStep(operator) ? target.type().isNumber() : operator.endsWith("="))) {
            throw new JavaCursor.Untyped(place, "use only assignments, if and print");
        }
        JavaExpression operand =
                isStep(operator) ? new JavaExpression.WholeLiteral(1, JavaType.INT, false) : values.expression();
        return new JavaStatement.Assign(
                target, JavaTyping.cast(JavaTyping.binary(infix, target, operand, place), target.type(), place));
    }

    private JavaExpression target() {
        Span place = in.span();
        JavaExpression target = values.primary();
        if (target instanceof JavaExpression.Local local && !finals.contains(local.name())
                || target instanceof JavaExpression.Named named
                        && named.symbol().kind() == Symbol.Kind.VARIABLE
                || target instanceof JavaExpression.Element element
                        && element.array().kind() == Symbol.Kind.VARIABLE) {
            return target;
        }
        throw new JavaCursor.Untyped(place, "assign only to variables");
    }

    private static boolean isStep(String operator) {
        return operator.equals("++") || operator.equals("--");
    }
}
