package org.vespec.gen.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Symbol;

/** What some statements, with all the procedures that they run, may assign to, and what the plan's own code reads. */
final class Accesses {
    private final Set<Var> variables = new HashSet<>();
    private final Set<Symbol> symbols = new HashSet<>();
    private final Set<Procedure> visited = new HashSet<>();
    private final Set<Var> loaded = new HashSet<>();
    private boolean packet;

    Accesses add(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement.expressions().forEach(this::add);
            statement.blocks().forEach(this::add);
            if (statement instanceof Stmt.Assign assign) {
                variables.add(assign.variable());
            } else if (statement instanceof Stmt.UserValue value) {
                variables.add(value.variable());
                add(value.code());
            } else if (statement instanceof Stmt.UserBlock block) {
                add(block.code());
            } else if (statement instanceof Stmt.Run run && visited.add(run.procedure())) {
                add(run.procedure().body());
            }
        }
        return this;
    }

    Accesses add(Expr expression) {
        if (expression instanceof Expr.UserCondition condition) {
            add(condition.code());
        } else if (expression instanceof Expr.Load load) {
            loaded.add(load.variable());
        }
        expression.operands().forEach(this::add);
        return this;
    }

    private void add(JavaCode code) {
        symbols.addAll(JavaText.written(code));
        packet |= code.form() instanceof JavaForm.Opaque
                && code.symbols().stream().anyMatch(symbol -> symbol.kind() == Symbol.Kind.PACKET_BYTES);
    }

    boolean writes(Var variable) {
        return variables.contains(variable) || symbols.contains(variable.symbol());
    }

    boolean loads(Var variable) {
        return loaded.contains(variable);
    }

    /** Opaque Java that has the packet's array can change its bytes. */
    boolean writesPacket() {
        return packet;
    }
}
