package org.vespec.gen.internal.plan;

import java.util.List;

/** Named statements with no result. Each object is one of its own; a back end makes the names unique. */
public final class Procedure {
    private final String name;
    private final String comment;
    private final List<Var> parameters;
    private final List<Stmt> body;

    /** The comment may be empty. */
    public Procedure(String name, String comment, List<Var> parameters, Block body) {
        this.name = name;
        this.comment = comment;
        this.parameters = List.copyOf(parameters);
        this.body = body.statements();
    }

    public String name() {
        return name;
    }

    public String comment() {
        return comment;
    }

    public List<Var> parameters() {
        return parameters;
    }

    public List<Stmt> body() {
        return body;
    }

    public Stmt run(Expr... arguments) {
        return new Stmt.Run(this, List.of(arguments));
    }
}
