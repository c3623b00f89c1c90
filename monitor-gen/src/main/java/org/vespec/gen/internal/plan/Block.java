package org.vespec.gen.internal.plan;

import java.util.ArrayList;
import java.util.List;

/** Collects statements. It leaves out what a constant condition, or an empty body, makes needless. */
public final class Block {
    private final List<Stmt> statements = new ArrayList<>();

    public static Block of(Stmt... statements) {
        return new Block().addAll(List.of(statements));
    }

    public Block add(Stmt statement) {
        statements.add(statement);
        return this;
    }

    public Block add(Block other) {
        return addAll(other.statements);
    }

    public Block addAll(List<Stmt> more) {
        statements.addAll(more);
        return this;
    }

    public Block comment(String text) {
        return add(new Stmt.Comment(text));
    }

    /** Fixes a value under a name, unless it is a literal or has been fixed already. */
    public Expr let(String name, Expr value) {
        Expr plain = value instanceof Expr.Not not ? not.operand() : value;
        boolean isFixed = plain instanceof Expr.Literal
                || plain instanceof Expr.Load load && load.variable().storage() == Var.Storage.LOCAL;
        return isFixed ? value : declare(name, value).get();
    }

    /** A local variable that may be assigned again. */
    public Var declare(String name, Expr value) {
        Var local = Var.local(name, value.type());
        add(new Stmt.Declare(local, value));
        return local;
    }

    public Block when(Expr condition, Stmt... then) {
        return when(condition, of(then));
    }

    public Block when(Expr condition, Block then) {
        return either(condition, then, new Block());
    }

    public Block either(Expr condition, Block then, Block otherwise) {
        if (Exprs.isConstant(condition)) {
            return add(condition.equals(Exprs.TRUE) ? then : otherwise);
        }
        if (then.isEmpty()) {
            return otherwise.isEmpty() ? this : when(Exprs.not(condition), otherwise);
        }
        return add(new Stmt.If(condition, then.statements(), otherwise.statements()));
    }

    public Block repeatWhile(Expr condition, Block body) {
        return condition.equals(Exprs.FALSE) ? this : add(new Stmt.While(condition, body.statements()));
    }

    public boolean isEmpty() {
        return statements.isEmpty();
    }

    public List<Stmt> statements() {
        return List.copyOf(statements);
    }
}
