package org.vespec.gen.internal.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.ValueType;

/** Prints the statements and expressions of one method. */
final class JavaPrinter {
    private static final int MAX_LINE_CHARACTERS = 90;

    private final Members members;
    private final JavaNames names;
    private final UserCode userCode;
    private final String subject;
    private final Map<Var, String> locals = new HashMap<>();
    private final Set<String> inScope = new HashSet<>();
    private boolean branches;

    /** Methods that are split off are named after the subject. */
    JavaPrinter(Members members, UserCode userCode, String subject) {
        this.members = members;
        this.names = members.names;
        this.userCode = userCode;
        this.subject = subject;
    }

    /** Brings a local into scope, and returns its type and name. */
    String declare(Var local) {
        String name = names.local(local.name());
        for (int count = 2; !inScope.add(name); count++) {
            name = names.local(local.name() + "_" + count);
        }
        locals.put(local, name);
        return local.type().javaName() + " " + name;
    }

    String block(List<Stmt> statements) {
        Set<String> outer = Set.copyOf(inScope);
        List<String> printed = statements.stream().map(this::statement).toList();
        boolean canSplit = inScope.isEmpty();
        inScope.retainAll(outer);
        return canSplit ? members.sequence(subject, printed) : String.join("", printed);
    }

    private String statement(Stmt statement) {
        if (statement instanceof Stmt.Assign assign) {
            return place(assign.variable()) + " = " + whole(assign.value()) + ";\n";
        }
        if (statement instanceof Stmt.Declare declare) {
            String value = whole(declare.value());
            return declare(declare.variable()) + " = " + value + ";\n";
        }
        if (statement instanceof Stmt.If choice) {
            return choice(choice);
        }
        if (statement instanceof Stmt.While loop) {
            return JavaSyntax.braced("while (" + condition(loop.condition()) + ")", block(loop.body()));
        }
        if (statement instanceof Stmt.Switch choice) {
            return cases(choice);
        }
        if (statement instanceof Stmt.Run run) {
            return names.of(run.procedure()) + arguments(run.arguments()) + ";\n";
        }
        if (statement instanceof Stmt.Perform perform) {
            return call(perform.call()) + ";\n";
        }
        if (statement instanceof Stmt.UserValue value) {
            return userCode.assign(value);
        }
        if (statement instanceof Stmt.UserBlock block) {
            return userCode.run(block);
        }
        return JavaSyntax.comment(((Stmt.Comment) statement).text());
    }

    private String choice(Stmt.If choice) {
        String then = JavaSyntax.braced("if (" + condition(choice.condition()) + ")", block(choice.then()));
        if (choice.otherwise().isEmpty()) {
            return then;
        }
        return choice.otherwise().size() == 1 && choice.otherwise().get(0) instanceof Stmt.If next
                ? then.strip() + " else " + choice(next)
                : JavaSyntax.braced(then.strip() + " else", block(choice.otherwise()));
    }

    private String cases(Stmt.Switch choice) {
        NavigableMap<Long, String> cases = new TreeMap<>();
        choice.cases().forEach((value, body) -> {
            String name = subject + "At0x" + Long.toHexString(value);
            String code = new JavaPrinter(members, userCode, name).block(body);
            cases.put(value, body.size() == 1 ? code : members.call("void", name, List.of(), code) + ";\n");
        });
        Var selector = choice.selector();
        boolean isLong = selector.type() != ValueType.INTEGER;
        return members.choose(
                new Members.Chooser(selector.name(), place(selector), isLong, List.of(), "void", "", true), cases);
    }

    private String place(Var variable) {
        if (variable.storage() == Var.Storage.LOCAL) {
            return Objects.requireNonNull(locals.get(variable), variable.name());
        }
        return variable.keys() == null
                ? names.of(variable)
                : names.of(variable) + "[" + place(variable.keys().key()) + "]";
    }

    /** Where the code branches anyway, stopping at the first operand that decides it saves work. */
    private String condition(Expr condition) {
        branches = true;
        String code = whole(condition);
        branches = false;
        return code;
    }

    /** An expression that stands alone, where Java widens a number unasked. */
    String whole(Expr expression) {
        if (expression instanceof Expr.Logic logic) {
            List<String> operands = logic.operands().stream().map(this::inLogic).toList();
            boolean isLong = operands.stream().mapToInt(String::length).sum() > MAX_LINE_CHARACTERS;
            return String.join((isLong ? "\n" + JavaSyntax.INDENT.repeat(2) : " ") + symbol(logic) + " ", operands);
        }
        if (expression instanceof Expr.Literal literal && literal.type().isWhole()) {
            return JavaSyntax.labelled(JavaSyntax.whole((Long) literal.value()), literal.label());
        }
        if (expression instanceof Expr.UserCondition condition) {
            return userCode.test(condition, true);
        }
        return bare(expression);
    }

    private String inLogic(Expr operand) {
        return operand instanceof Expr.Binary binary && binary.operator().isComparison()
                ? bare(operand)
                : operand(operand);
    }

    private String symbol(Expr.Logic logic) {
        return (logic.isConjunction() ? "&" : "|").repeat(logic.inTurn() || branches ? 2 : 1);
    }

    /** With the type of the expression, and with brackets if it needs any. */
    String operand(Expr expression) {
        String code = bare(expression);
        boolean isCompound = expression instanceof Expr.Logic
                || expression instanceof Expr.Binary
                || expression instanceof Expr.Choice
                || code.startsWith("-");
        return isCompound ? "(" + code + ")" : code;
    }

    private String bare(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return JavaSyntax.labelled(literal(literal), literal.label());
        }
        if (expression instanceof Expr.Load load) {
            return place(load.variable());
        }
        if (expression instanceof Expr.Not not) {
            return "!" + operand(not.operand());
        }
        if (expression instanceof Expr.Negate negate) {
            return "-" + operand(negate.operand());
        }
        if (expression instanceof Expr.Logic logic) {
            return logic.operands().stream().map(this::inLogic).collect(Collectors.joining(" " + symbol(logic) + " "));
        }
        if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expression instanceof Expr.Choice choice) {
            return inLogic(choice.condition()) + " ? " + operand(choice.ifTrue()) + " : " + operand(choice.ifFalse());
        }
        if (expression instanceof Expr.Cast cast) {
            return cast(cast);
        }
        return expression instanceof Expr.Call call
                ? call(call)
                : userCode.test((Expr.UserCondition) expression, false);
    }

    private String binary(Expr.Binary binary) {
        Infix operator = binary.operator();
        if (operator.isComparison()) {
            return side(binary.left()) + " " + operator.symbol() + " " + side(binary.right());
        }
        boolean continues = binary.left() instanceof Expr.Binary before
                && (before.operator() == operator || isSum(operator) && isSum(before.operator()));
        return (continues ? bare(binary.left()) : operand(binary.left())) + " " + operator.symbol() + " "
                + side(binary.right(), false);
    }

    private String side(Expr side) {
        return side(side, true);
    }

    /** Beside a long, Java widens an int unasked. */
    private String side(Expr side, boolean ofComparison) {
        if (isShortField(side)) {
            return shortField((Expr.Call) side);
        }
        if (side instanceof Expr.Cast cast
                && cast.type() == ValueType.LONG
                && cast.operand().type().isWhole()) {
            return operand(cast.operand());
        }
        boolean isPlain = side instanceof Expr.Literal literal
                        && literal.value() instanceof Long value
                        && (ofComparison || value >= 0)
                || ofComparison && side instanceof Expr.Binary sum && isSum(sum.operator());
        return isPlain ? whole(side) : operand(side);
    }

    private static boolean isSum(Infix operator) {
        return operator == Infix.PLUS || operator == Infix.MINUS;
    }

    private String cast(Expr.Cast cast) {
        String type = cast.type().javaName();
        if (isShortField(cast.operand())) {
            return (type.equals("int") ? "" : "(" + type + ") ") + shortField((Expr.Call) cast.operand());
        }
        if (cast.operand().type() == ValueType.BOOLEAN) {
            return (type.equals("int") ? "" : "(" + type + ") ") + "oneIf(" + bare(cast.operand()) + ")";
        }
        return (type.equals(cast.operand().type().javaName()) ? "" : "(" + type + ") ") + operand(cast.operand());
    }

    static String literal(Expr.Literal literal) {
        if (literal.value() instanceof String text) {
            return JavaSyntax.quote(text);
        }
        if (literal.value() instanceof Double real) {
            String box = literal.type() == ValueType.FLOAT ? "Float" : "Double";
            if (!Double.isFinite(real)) {
                return box + (real.isNaN() ? ".NaN" : real > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
            }
            return literal.type() == ValueType.FLOAT ? real.floatValue() + "f" : real.toString();
        }
        return literal.value() + (literal.type().javaName().equals("long") ? "L" : "");
    }

    private String call(Expr.Call call) {
        Operation operation = call.operation();
        if (operation == Operation.FLOAT_OF_BITS) {
            return "Float.intBitsToFloat((int) " + operand(call.operands().get(0)) + ")";
        }
        if (operation == Operation.BITS && isShortField(call)) {
            return "(long) " + shortField(call);
        }
        String method = switch (operation) {
            case MAGNITUDE -> "Math.abs";
            case MINIMUM -> "Math.min";
            case MAXIMUM -> "Math.max";
            case SAME_TEXT -> "Objects.equals";
            case REAL_OF_BITS -> "Double.longBitsToDouble";
            case BITS_OF_REAL -> "Double.doubleToRawLongBits";
            default -> owner(call) + camelCase(operation.name());
        };
        // Arithmetic is overloaded, so its arguments keep their types.
        return operation.isArithmetic()
                ? call.operands().stream().map(this::bare).collect(Collectors.joining(", ", method + "(", ")"))
                : method + arguments(call.operands());
    }

    private static boolean isShortField(Expr expression) {
        return expression instanceof Expr.Call call
                && call.operation() == Operation.BITS
                && call.operands().stream().allMatch(Expr.Literal.class::isInstance)
                && argument(call, 0) % Byte.SIZE + argument(call, 1) <= 2 * Byte.SIZE;
    }

    /** A field within two bytes, as an int. Written out, it costs the JIT compiler a fraction of the general call. */
    private static String shortField(Expr.Call call) {
        long start = argument(call, 0);
        long end = start + argument(call, 1);
        long first = start / Byte.SIZE;
        boolean isOneByte = (end - 1) / Byte.SIZE == first;
        String bytes = isOneByte ? "octet(" + first + ")" : "(octet(" + first + ") << 8 | octet(" + (first + 1) + "))";
        String shift = end % Byte.SIZE == 0 ? "" : " >> " + (Byte.SIZE - end % Byte.SIZE);
        String mask = start % Byte.SIZE == 0 ? "" : " & 0x" + Long.toHexString((1L << argument(call, 1)) - 1);
        return shift.isEmpty() && mask.isEmpty() ? bytes : "(" + bytes + shift + mask + ")";
    }

    private static long argument(Expr.Call call, int index) {
        return (Long) ((Expr.Literal) call.operands().get(index)).value();
    }

    private String owner(Expr.Call call) {
        if (call.target() != null) {
            return names.of(call.target()) + ".";
        }
        return call.operation().isArithmetic() ? "Numbers." : "";
    }

    private String arguments(List<Expr> arguments) {
        return arguments.stream().map(this::whole).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String camelCase(String constant) {
        String joined = Stream.of(constant.toLowerCase(Locale.ROOT).split("_"))
                .map(JavaNames::capitalised)
                .collect(Collectors.joining());
        return Character.toLowerCase(joined.charAt(0)) + joined.substring(1);
    }
}
