package org.vespec.gen.internal.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.ValueType;

/** Prints the plan's procedures and statements. */
final class CStatements {
    private final CPass pass;
    private final Map<Procedure, String> functions = new HashMap<>();
    private CText before = new CText();

    CStatements(CPass pass) {
        this.pass = pass;
    }

    /** The name of a procedure's function, which is printed when it is first asked for. */
    String function(Procedure procedure) {
        if (!functions.containsKey(procedure)) {
            String name = pass.names.global(procedure.name(), "run_");
            functions.put(procedure, name);
            define(procedure, name);
        }
        return functions.get(procedure);
    }

    void define(Procedure procedure, String name) {
        pass.variables.inOwnScope(() -> {
            String parameters = procedure.parameters().stream()
                    .map(pass.variables::parameter)
                    .collect(Collectors.joining(", "));
            pass.function(procedure.comment(), "void", name, parameters, block(procedure.body()));
        });
    }

    /** Where an expression puts the statements that must come before the one that it is a part of. */
    CText before() {
        return before;
    }

    CText block(List<Stmt> statements) {
        return scope(
                statements,
                this::print,
                statement -> statement instanceof Stmt.Declare declare ? declare.variable() : null);
    }

    /** Prints statements of the plan or of the user's Java. The last function gives the variable that one declares. */
    <S> CText scope(List<S> statements, BiConsumer<S, CText> printer, Function<S, @Nullable Var> declared) {
        Set<String> outerNames = pass.names.takenLocals();
        CText outer = before;
        CText out = new CText();
        for (S statement : statements) {
            before = out;
            printer.accept(statement, out);
        }
        for (S statement : statements) {
            Var local = declared.apply(statement);
            if (local != null && !pass.variables.wasRead(local)) {
                out.line("(void) " + pass.variables.placeOf(local) + ";");
            }
        }
        before = outer;
        pass.names.swapLocals(outerNames);
        return out;
    }

    private void print(Stmt statement, CText out) {
        if (statement instanceof Stmt.Assign assign) {
            assign(assign.variable(), assign.value(), out);
        } else if (statement instanceof Stmt.Declare declare) {
            if (declare.variable().type() == ValueType.STRING) {
                pass.strings.declare(declare.variable(), pass.expressions.text(declare.value()), out);
            } else {
                pass.variables.declare(declare.variable(), pass.expressions.value(declare.value()), out);
            }
        } else if (statement instanceof Stmt.If choice) {
            out.either(pass.expressions.value(choice.condition()), block(choice.then()), block(choice.otherwise()));
        } else if (statement instanceof Stmt.While loop) {
            out.open("while (" + pass.expressions.value(loop.condition()) + ")")
                    .add(block(loop.body()))
                    .close();
        } else if (statement instanceof Stmt.Switch choice) {
            printSwitch(choice, out);
        } else if (statement instanceof Stmt.Run run) {
            Stream<CValue> arguments = run.arguments().stream().map(pass.expressions::value);
            out.call(
                    function(run.procedure()),
                    Stream.concat(Stream.of("m"), arguments).toArray());
        } else if (statement instanceof Stmt.Perform perform) {
            perform(perform.call(), out);
        } else if (statement instanceof Stmt.Comment comment) {
            out.remark(comment.text());
        } else if (statement instanceof Stmt.UserValue value) {
            pass.userJava.assign(value.variable(), value.code(), out);
        } else {
            pass.userJava.run((Stmt.UserBlock) statement, out);
        }
    }

    private void assign(Var variable, Expr value, CText out) {
        if (variable.type() == ValueType.STRING) {
            pass.strings.assign(variable, pass.expressions.text(value), out, new CText());
        } else if (variable.type().isArray()) {
            pass.packets.fill(variable, (Expr.Call) value, out);
        } else {
            pass.variables.assign(variable, pass.expressions.value(value), out);
        }
    }

    private void printSwitch(Stmt.Switch choice, CText out) {
        CValue selector = pass.variables.load(choice.selector());
        out.open("switch (" + selector + ")");
        choice.cases().forEach((value, body) -> {
            CText code = block(body);
            if (selector.isWide() || WholeRange.INT.contains(value)) {
                out.open("case " + CValue.whole(value, selector.type(), true) + ":")
                        .add(code)
                        .line("break;")
                        .close();
            }
        });
        out.open("default:").line("break;").close().close();
    }

    private void perform(Expr.Call call, CText out) {
        Structure target = call.target();
        if (target instanceof Structure.Rule rule) {
            pass.rules.tell(call, rule, out);
        } else if (target instanceof Structure.Keys keys) {
            pass.keys.setPart(call, keys, out);
        } else if (target instanceof Structure.Queue queue) {
            pass.queues.change(call, queue, out);
        } else if (target instanceof Structure.Transitions transitions) {
            pass.automata.setInput(call, transitions, out);
        } else if (target instanceof Structure.Network network) {
            pass.networks.tell(call, network, out);
        } else if (call.operation() == Operation.PASS_TIMERS) {
            pass.timers.pass(CExpressions.number(call, 0), out);
        } else {
            pass.packets.tell(call, out);
        }
    }
}
