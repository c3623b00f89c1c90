package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Boolean Java expression without side effects that matter. Constants are folded away as it is built. */
final class Condition {
    static final Condition TRUE = simple("true");
    static final Condition FALSE = simple("false");

    private final CodeBlock code;
    private final boolean needsBrackets;

    /** A form of the negation that reads better than a leading "!". */
    private @Nullable Condition negation;

    private Condition(CodeBlock code, boolean needsBrackets) {
        this.code = code;
        this.needsBrackets = needsBrackets;
    }

    static Condition of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** A name or a call. */
    static Condition simple(String format, Object... arguments) {
        return new Condition(CodeBlock.of(format, arguments), false);
    }

    static Condition compound(String format, Object... arguments) {
        return new Condition(CodeBlock.of(format, arguments), true);
    }

    /** All operands are computed: a branch on bus data costs more than it saves. */
    static Condition all(List<Condition> operands) {
        return join(operands, " & ", TRUE);
    }

    static Condition any(List<Condition> operands) {
        return join(operands, " | ", FALSE);
    }

    /** Stops at the first operand that is false. */
    static Condition inTurn(List<Condition> operands) {
        return join(operands, " && ", TRUE);
    }

    private static Condition join(List<Condition> operands, String operator, Condition neutral) {
        List<Condition> kept =
                operands.stream().filter(operand -> operand != neutral).toList();
        if (kept.contains(neutral.not())) {
            return neutral.not();
        }
        if (kept.size() < 2) {
            return kept.isEmpty() ? neutral : kept.get(0);
        }
        return new Condition(kept.stream().map(Condition::operand).collect(CodeBlock.joining(operator)), true);
    }

    boolean isConstant() {
        return this == TRUE || this == FALSE;
    }

    Condition not() {
        if (isConstant()) {
            return of(this == FALSE);
        }
        if (negation == null) {
            negation = simple("!$L", operand());
            negation.negation = this;
        }
        return negation;
    }

    Condition and(Condition other) {
        return all(List.of(this, other));
    }

    Condition implies(Condition other) {
        Condition either = any(List.of(not(), other));
        if (!isConstant() && !other.isConstant()) {
            either.negation = and(other.not());
        }
        return either;
    }

    Condition iff(Condition other) {
        if (other.isConstant()) {
            return other == TRUE ? this : not();
        }
        return isConstant() ? other.iff(this) : compound("$L == $L", operand(), other.operand());
    }

    CodeBlock code() {
        return code;
    }

    CodeBlock operand() {
        return needsBrackets ? CodeBlock.of("($L)", code) : code;
    }

    /** The statements, run only if this holds. */
    CodeBlock guard(CodeBlock statements) {
        if (isConstant() || statements.isEmpty()) {
            return this == TRUE ? statements : CodeBlock.of("");
        }
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", code)
                .add(statements)
                .endControlFlow()
                .build();
    }
}
