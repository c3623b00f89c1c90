package org.vespec.gen.internal.c;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaType;
import org.vespec.lang.internal.model.Symbol;

/** Prints the expressions of a spec's Java. */
final class CJavaExpressions {
    private final CPass pass;

    CJavaExpressions(CPass pass) {
        this.pass = pass;
    }

    /** It knows more than the model does: which texts can be null, and which divisors 0. */
    boolean canThrow(JavaExpression expression) {
        boolean throwsItself = expression instanceof JavaExpression.Element
                || (expression instanceof JavaExpression.TextEquals equals && mayBeNull(equals.left()))
                || (expression instanceof JavaExpression.Binary binary && mayDivideByZero(binary));
        return throwsItself || expression.operands().stream().anyMatch(this::canThrow);
    }

    private boolean mayBeNull(JavaExpression text) {
        if (text instanceof JavaExpression.Named named) {
            return pass.knowledge.textOf(pass.variables.of(named.symbol())).mayBeNull();
        }
        return text instanceof JavaExpression.Local
                || text instanceof JavaExpression.NullText
                || (text instanceof JavaExpression.Choice choice
                        && (mayBeNull(choice.ifTrue()) || mayBeNull(choice.ifFalse())));
    }

    private boolean mayDivideByZero(JavaExpression.Binary binary) {
        String operator = binary.operator().symbol();
        if (!binary.type().isWhole() || !(operator.equals("/") || operator.equals("%"))) {
            return false;
        }
        JavaExpression divisor = binary.right() instanceof JavaExpression.Convert wider && !wider.written()
                ? wider.operand()
                : binary.right();
        boolean isFixed = divisor instanceof JavaExpression.WholeLiteral
                || (divisor instanceof JavaExpression.Named named
                        && named.symbol().kind() == Symbol.Kind.CONSTANT);
        return !isFixed || value(divisor).range().contains(0);
    }

    private static CType typeOf(JavaType type) {
        return type == JavaType.BYTE || type == JavaType.SHORT ? CType.INT : CType.valueOf(type.name());
    }

    private static String placeText(Position position) {
        return CText.label(position.fileAndLine());
    }

    /** Any expression but a text. */
    CValue value(JavaExpression expression) {
        CType type = typeOf(expression.type());
        if (expression instanceof JavaExpression.Element element) {
            return element(element, type);
        }
        if (expression instanceof JavaExpression.TextEquals equals) {
            return sameText(equals);
        }
        if (expression.operands().isEmpty()) {
            return leaf(expression, type);
        }
        List<CValue> operands = expression.operands().stream().map(this::value).toList();
        CValue first = operands.get(0);
        if (expression instanceof JavaExpression.Unary unary) {
            return switch (unary.operator()) {
                case NEGATE -> CArithmetic.negate(first);
                case COMPLEMENT -> CArithmetic.complement(first);
                case NOT -> first.not();
            };
        }
        if (expression instanceof JavaExpression.Binary binary) {
            return binary(binary, first, operands.get(1));
        }
        if (expression instanceof JavaExpression.MathCall call) {
            return math(call.method(), type, operands);
        }
        if (expression instanceof JavaExpression.Choice) {
            return CValue.choice(first, operands.get(1), operands.get(2));
        }
        CValue converted = CArithmetic.convert(first, type);
        return switch (expression.type()) {
            case BYTE -> CArithmetic.signExtended(converted, Byte.SIZE);
            case SHORT -> CArithmetic.signExtended(converted, Short.SIZE);
            default -> converted;
        };
    }

    private CValue leaf(JavaExpression expression, CType type) {
        if (expression instanceof JavaExpression.WholeLiteral literal) {
            return CValue.whole(literal.value(), type, literal.hex());
        }
        if (expression instanceof JavaExpression.RealLiteral literal) {
            return CValue.real(literal.value(), type);
        }
        if (expression instanceof JavaExpression.BooleanLiteral literal) {
            return literal.value() ? CValue.TRUE : CValue.FALSE;
        }
        if (expression instanceof JavaExpression.ArrayLength length) {
            return CValue.of(pass.variables.lengthOf(pass.variables.of(length.array())), type);
        }
        if (expression instanceof JavaExpression.Query query) {
            return switch (query.question()) {
                case TIME -> pass.packets.ask(Operation.TIME.of());
                case PACKET -> pass.packets.ask(Operation.PACKETS.of());
                case SAMPLE_RATE -> CValue.of("m->sample_rate", type, WholeRange.NATURAL);
                case UNCERTAINTY -> CValue.of("m->time_uncertainty", type, WholeRange.NATURAL);
                default -> pass.keys.numberInHandler(handled(), type);
            };
        }
        return expression instanceof JavaExpression.PacketLength
                ? pass.packets.ask(Operation.PACKET_LENGTH.of())
                : pass.variables.load(variableOf(expression));
    }

    private RulePlan handled() {
        return pass.plan
                .rules()
                .get(Objects.requireNonNull(pass.userJava.rule()).index());
    }

    private Var variableOf(JavaExpression expression) {
        return expression instanceof JavaExpression.Named named
                ? pass.variables.of(named.symbol())
                : pass.userJava.local(((JavaExpression.Local) expression).name());
    }

    private CValue element(JavaExpression.Element element, CType type) {
        if (element.array().kind() == Symbol.Kind.PACKET_BYTES) {
            return CValue.call(type, "packet_byte", "m", value(element.index()), placeText(element.position()))
                    .within(WholeRange.signed(Byte.SIZE));
        }
        return CValue.of(
                pass.variables.placeOf(pass.variables.of(element.array())) + "[" + checkedIndex(element) + "]", type);
    }

    String checkedIndex(JavaExpression.Element element) {
        String length = pass.variables.lengthOf(pass.variables.of(element.array()));
        return CValue.callText("checked_index", "m", value(element.index()), length, placeText(element.position()));
    }

    private CValue binary(JavaExpression.Binary binary, CValue left, CValue right) {
        String operator = binary.operator().symbol();
        if (operator.equals("&&") || operator.equals("||")) {
            return CValue.logic(operator.equals("&&"), List.of(left, right));
        }
        CValue checked = mayDivideByZero(binary)
                ? CValue.call(right.type(), "divisor" + right.type().suffix(), "m", right, placeText(binary.position()))
                : right;
        return CArithmetic.binary(left, operator, checked);
    }

    private static CValue math(JavaExpression.MathMethod method, CType type, List<CValue> operands) {
        CValue first = operands.get(0);
        return switch (method) {
            case ABS -> CArithmetic.library("magnitude", first);
            case MIN -> CArithmetic.extreme("minimum", first, operands.get(1));
            case MAX -> CArithmetic.extreme("maximum", first, operands.get(1));
            case FLOOR -> CArithmetic.library("floor", first);
            case CEIL -> CArithmetic.library("ceiling", first);
            case ROUND -> CArithmetic.convert(CValue.call(CType.DOUBLE, "round_real", first), type);
            case SQRT -> CValue.call(type, "square_root", first);
        };
    }

    private CValue sameText(JavaExpression.TextEquals equals) {
        CStrings.Value left = text(equals.left());
        CStrings.Value right = text(equals.right());
        if ((left.pointer() == null && canThrow(equals.left()))
                || (right.pointer() == null && canThrow(equals.right()))) {
            pass.refuse(
                    new Span(equals.position(), 1),
                    "this comparison has no form in C, since its text is put together from parts that can fail",
                    "give the text to a variable first, and compare that");
        }
        if (mayBeNull(equals.left())) {
            String pointer = pass.strings.pointerTo(left, pass.statements.before());
            left = CStrings.Value.at(
                    left.bound(), null, CValue.callText("checked_text", "m", pointer, placeText(equals.position())));
        }
        return pass.strings.same(left, right, pass.statements.before());
    }

    /** Any expression, as {@code String.valueOf} gives it. */
    CStrings.Value text(JavaExpression expression) {
        if (expression.type() != JavaType.STRING) {
            return CStrings.of(value(expression));
        }
        if (expression instanceof JavaExpression.TextLiteral literal) {
            return pass.strings.literal(literal.value(), pass.userJava.place());
        }
        if (expression instanceof JavaExpression.NullText) {
            return pass.strings.nullText();
        }
        if (expression instanceof JavaExpression.Choice choice) {
            return CStrings.choice(value(choice.condition()), text(choice.ifTrue()), text(choice.ifFalse()));
        }
        if (expression instanceof JavaExpression.Concatenation) {
            return CStrings.joined(
                    expression.operands().stream().map(this::text).toList());
        }
        if (expression instanceof JavaExpression.Digits digits) {
            return digits(digits);
        }
        if (expression instanceof JavaExpression.Query query) {
            return query.question() == JavaExpression.Question.KEY
                    ? pass.keys.textInHandler(handled())
                    : currentEvents();
        }
        if (expression instanceof JavaExpression.Element element) {
            pass.refuse(
                    new Span(element.position(), 1),
                    "an array of Strings has no form in C",
                    "use a String variable for each");
            return pass.strings.nullText();
        }
        return pass.strings.load(variableOf(expression));
    }

    private CStrings.Value digits(JavaExpression.Digits digits) {
        CValue value = value(digits.value());
        boolean isDecimal = digits.conversion() == 'd';
        String function = isDecimal ? "put_padded" : digits.conversion() == 'x' ? "put_hex" : "put_capital_hex";
        String number = isDecimal ? value.code() : "(u" + value.type().cName + ") " + value.operand();
        return CStrings.Value.made(
                Math.max(digits.width(), 20),
                new CText().call(function, "&out", number, digits.width(), digits.zeros() ? "'0'" : "' '"));
    }

    private CStrings.Value currentEvents() {
        CText puts = new CText().call("put_char", "&out", "'['");
        int longest = "[]".length();
        for (int slot :
                pass.userJava.rule() == null ? List.<Integer>of() : handled().shown()) {
            Plan.Shown shown = pass.plan.shown().get(slot);
            if (shown.isEvent()) {
                puts.call("put_listed", "&out", pass.expressions.value(shown.value()), CText.literal(shown.name()));
                longest += shown.name().getBytes(StandardCharsets.UTF_8).length + ", ".length();
            }
        }
        return CStrings.Value.made(longest, puts.call("put_char", "&out", "']'"));
    }
}
