package org.vespec.gen.internal.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.JavaStatement;
import org.vespec.lang.internal.model.JavaType;
import org.vespec.lang.internal.model.ValueType;

/**
 * Prints the statements of a spec's Java. C has no exceptions: a part that fails notes that in the monitor and gives a
 * harmless value, and the statement asks {@code caught} before it has any effect.
 */
final class CUserJava {
    private final CPass pass;
    private final Map<String, Var> locals = new HashMap<>();
    private final CJavaExpressions expressions;
    private @Nullable JavaCode current;
    private Structure.@Nullable Rule rule;

    CUserJava(CPass pass) {
        this.pass = pass;
        expressions = new CJavaExpressions(pass);
    }

    /** Where the Java that is being printed starts. */
    Position place() {
        return current == null ? pass.plan.spec().position() : current.start();
    }

    /** The rule whose handler is being printed. */
    Structure.@Nullable Rule rule() {
        return rule;
    }

    Var local(String name) {
        return Objects.requireNonNull(locals.get(name), name);
    }

    private boolean begin(JavaCode code) {
        current = code;
        if (code.form() instanceof JavaForm.Opaque opaque) {
            pass.refuse(opaque.place(), opaque.place().quoted() + " is Java that has no form in C", opaque.advice());
            return false;
        }
        return true;
    }

    CValue condition(JavaCode code) {
        if (!begin(code)) {
            return CValue.FALSE;
        }
        JavaExpression condition = ((JavaForm.Computes) code.form()).expression();
        CValue value = expressions.value(condition);
        return expressions.canThrow(condition) ? CValue.call(CType.BOOLEAN, "unless_thrown", "m", value) : value;
    }

    void assign(Var variable, JavaCode code, CText out) {
        if (begin(code)) {
            JavaExpression target = new JavaExpression.Named(Objects.requireNonNull(variable.symbol()));
            JavaExpression value = ((JavaForm.Computes) code.form()).expression();
            run(variable.name(), List.of(new JavaStatement.Assign(target, value)), out);
        }
    }

    void run(Stmt.UserBlock block, CText out) {
        if (begin(block.code())) {
            rule = block.rule();
            run(block.subject(), ((JavaForm.Runs) block.code().form()).statements(), out);
            rule = null;
        }
    }

    /** Statements that can throw get a function of their own, which an exception leaves. */
    private void run(String subject, List<JavaStatement> statements, CText out) {
        if (statements.stream().anyMatch(this::canThrow)) {
            String name = pass.names.global((rule == null ? "update_" : "run_") + subject, "run_");
            pass.variables.inOwnScope(() -> pass.function("", "void", name, "", block(statements)));
            out.call(name, "m");
        } else {
            out.addScoped(block(statements));
        }
    }

    private boolean canThrow(JavaStatement statement) {
        return statement.expressions().stream().anyMatch(expressions::canThrow)
                || statement.inner().stream().anyMatch(this::canThrow);
    }

    private CText block(List<JavaStatement> statements) {
        return pass.statements.scope(
                statements,
                this::print,
                statement -> statement instanceof JavaStatement.Declare declare ? variableOf(declare) : null);
    }

    private Var variableOf(JavaStatement.Declare declare) {
        return pass.knowledge.variableOf(
                declare,
                switch (declare.local().type()) {
                    case BYTE, SHORT, INT -> ValueType.INTEGER;
                    default -> ValueType.valueOf(declare.local().type().name());
                });
    }

    private void print(JavaStatement statement, CText out) {
        CText guard = new CText();
        if (statement.expressions().stream().anyMatch(expressions::canThrow)) {
            guard.open("if (caught(m))").line("return;").close();
        }
        if (statement instanceof JavaStatement.Assign assign) {
            assign(assign, out, guard);
        } else if (statement instanceof JavaStatement.Declare declare) {
            if (declare.local().type() == JavaType.STRING) {
                pass.strings.declare(variableOf(declare), expressions.text(declare.value()), out);
            } else {
                pass.variables.declare(variableOf(declare), expressions.value(declare.value()), out);
            }
            locals.put(declare.local().name(), variableOf(declare));
            out.add(guard);
        } else if (statement instanceof JavaStatement.If choice) {
            String condition =
                    fixed("bool", expressions.value(choice.condition()).code(), out, guard);
            out.either(CValue.truth(condition, "if"), block(choice.ifTrue()), block(choice.ifFalse()));
        } else if (statement instanceof JavaStatement.Print print) {
            printMessage(print, out, guard);
        } else if (rule != null) {
            out.line(pass.rules.resetFlag() + " = true;");
        }
    }

    private void assign(JavaStatement.Assign assign, CText out, CText guard) {
        if (assign.target() instanceof JavaExpression.Element element) {
            Var array = pass.variables.of(element.array());
            String index = pass.names.local("place");
            out.line("int32_t " + index + " = " + expressions.checkedIndex(element) + ";");
            String value = fixed(
                    pass.variables.cTypeOf(array),
                    expressions.value(assign.value()).code(),
                    out,
                    guard);
            out.line(pass.variables.placeOf(array) + "[" + index + "] = " + value + ";");
            return;
        }
        Var variable = assign.target() instanceof JavaExpression.Named named
                ? pass.variables.of(named.symbol())
                : local(((JavaExpression.Local) assign.target()).name());
        if (variable.type() == ValueType.STRING) {
            pass.strings.assign(variable, expressions.text(assign.value()), out, guard);
        } else if (guard.isEmpty()) {
            pass.variables.assign(variable, expressions.value(assign.value()), out);
        } else {
            String value = pass.variables.stored(variable, expressions.value(assign.value()));
            String kept = fixed(pass.variables.cTypeOf(variable), value, out, guard);
            out.line(pass.variables.placeOf(variable) + " = " + kept + ";");
        }
    }

    private void printMessage(JavaStatement.Print print, CText out, CText guard) {
        CStrings.Value text = print.value().type() == JavaType.DOUBLE && !print.byLine()
                ? CStrings.Value.made(24, new CText().call("put_plain_real", "&out", expressions.value(print.value())))
                : expressions.text(print.value());
        boolean isReady = text.pointer() != null && !text.bound().mayBeNull() && guard.isEmpty() && !print.byLine();
        String pointer = isReady ? pass.strings.pointerTo(text, out) : pass.strings.copyOf(text, out);
        out.add(guard)
                .call(
                        print.byLine() ? "print_lines" : "print_text",
                        "m",
                        rule == null ? "-1" : pass.rules.nameOf(rule),
                        pointer);
    }

    /** With a guard, computes a value into a local variable, adds the guard, and returns the variable. */
    String fixed(String type, String value, CText out, CText guard) {
        if (guard.isEmpty()) {
            return value;
        }
        String name = pass.names.local("value");
        out.line(type + (type.endsWith("*") ? "" : " ") + name + " = " + value + ";")
                .add(guard);
        return name;
    }
}
