package org.vespec.gen.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Symbol;

/** Tells whether running some statements leaves no trace once they have run again, provided that no timer is due. */
final class Forgetfulness {
    private final PlanParts parts;
    private final Accesses accesses;
    private final Set<Var> renewed = new HashSet<>();

    private Forgetfulness(PlanParts parts, Accesses accesses) {
        this.parts = parts;
        this.accesses = accesses;
    }

    static boolean holdsFor(List<Stmt> statements, PlanParts parts) {
        return new Forgetfulness(parts, new Accesses().add(statements)).onlyRenew(statements);
    }

    /** Each must assign without condition, and read nothing that the run before has assigned. */
    private boolean onlyRenew(List<Stmt> statements) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Assign assign
                    && assign.variable().keys() == null
                    && isFresh(assign.value())) {
                renewed.add(assign.variable());
            } else if (statement instanceof Stmt.UserValue value && isFresh(value.code())) {
                renewed.add(value.variable());
            } else if (!(statement instanceof Stmt.Comment
                    || statement instanceof Stmt.Perform perform
                            && perform.call().operation() == Operation.PASS_TIMERS
                    || statement instanceof Stmt.Run run
                            && run.arguments().isEmpty()
                            && onlyRenew(run.procedure().body()))) {
                return false;
            }
        }
        return true;
    }

    private boolean isFresh(Expr value) {
        return !FixedValues.hasEffect(value)
                && !ExprRewriter.contains(
                        value,
                        part -> part instanceof Expr.Load load && isStale(load.variable())
                                || part instanceof Expr.UserCondition condition && !isFresh(condition.code()));
    }

    private boolean isFresh(JavaCode code) {
        return JavaText.cannotThrow(code)
                && code.symbols().stream()
                        .filter(symbol -> symbol.kind() != Symbol.Kind.PACKET_BYTES)
                        .map(parts::read)
                        .allMatch(this::isFresh);
    }

    private boolean isStale(Var variable) {
        return accesses.writes(variable) && !renewed.contains(variable);
    }
}
