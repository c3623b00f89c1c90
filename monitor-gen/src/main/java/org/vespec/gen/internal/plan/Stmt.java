package org.vespec.gen.internal.plan;

import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.model.JavaCode;

/** One step of a procedure. Build them with a {@link Block}. */
public sealed interface Stmt {
    /** The expressions of this statement itself. */
    default List<Expr> expressions() {
        return List.of();
    }

    /** The statements directly inside this one. */
    default List<List<Stmt>> blocks() {
        return List.of();
    }

    /** The value has the variable's type. */
    record Assign(Var variable, Expr value) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    /** A local variable, until the end of the enclosing list. */
    record Declare(Var variable, Expr value) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    /** Either list may be empty. */
    record If(Expr condition, List<Stmt> then, List<Stmt> otherwise) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return List.of(condition);
        }

        @Override
        public List<List<Stmt>> blocks() {
            return List.of(then, otherwise);
        }
    }

    /** The only loop. */
    record While(Expr condition, List<Stmt> body) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return List.of(condition);
        }

        @Override
        public List<List<Stmt>> blocks() {
            return List.of(body);
        }
    }

    /** Runs the case for the value of a whole variable of the monitor, if there is one. Cases use no outer local. */
    record Switch(Var selector, NavigableMap<Long, List<Stmt>> cases) implements Stmt {
        @Override
        public List<List<Stmt>> blocks() {
            return List.copyOf(cases.values());
        }
    }

    /** Calls a procedure. */
    record Run(Procedure procedure, List<Expr> arguments) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return arguments;
        }
    }

    /** An operation that is called for its effect. */
    record Perform(Expr.Call call) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return List.of(call);
        }
    }

    /** A line for the reviewer, which may hold any text of the spec. */
    record Comment(String text) implements Stmt {}

    /** Gives a variable the value of the user's Java. If that fails, it is reported, and the variable keeps its own. */
    record UserValue(Var variable, JavaCode code) implements Stmt {}

    /**
     * The user's Java statements. If one fails, that is reported at its line, and the rest is skipped.
     *
     * @param subject the name of what they belong to
     * @param rule the rule whose handler they are, if any
     */
    record UserBlock(String subject, JavaCode code, Structure.@Nullable Rule rule) implements Stmt {}
}
