package org.vespec.gen.internal.source;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.gen.internal.lower.JavaText;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * Puts the user's Java into the class. Code that can throw gets a method of its own that reports the exception and goes
 * on. JavaPoet sees only a marker for each piece, so that the place of every token in the finished source is known.
 */
final class UserCode {
    /** Markers are control characters, which are escaped wherever else they stand. */
    private static final char CODE_MARKER = 0x1c;

    private static final char LINE_MARKER = 0x1d;
    private static final char MARKER_END = 0x1e;

    private final Members members;
    private final Plan plan;
    private final List<List<Snippet.Piece>> marked = new ArrayList<>();

    /** A condition that is printed twice gets one method. */
    private final IdentityHashMap<JavaCode, String> tests = new IdentityHashMap<>();

    UserCode(Members members, Plan plan) {
        this.members = members;
        this.plan = plan;
    }

    /** An expression that is false if it throws. It needs brackets unless it stands alone. */
    String test(Expr.UserCondition condition, boolean standsAlone) {
        Snippet snippet = new Snippet(condition.code(), true, members.names, Map.of());
        if (isSafe(condition.code(), snippet)) {
            return standsAlone ? mark(snippet.pieces()) : expression(snippet);
        }
        return tests.computeIfAbsent(condition.code(), unused -> {
            String body = caught(snippet, "return " + alone(condition.code(), snippet) + ";\n", "return false;\n");
            return method("boolean", "test", condition.subject(), body);
        });
    }

    /** A statement that gives a variable a value, unless that throws. */
    String assign(Stmt.UserValue value) {
        Snippet snippet = new Snippet(value.code(), true, members.names, Map.of());
        Var variable = value.variable();
        String assignment = members.names.of(variable) + " = "
                + (variable.type().isArray() && snippet.pieces().get(0).text().equals("{")
                        ? "new " + variable.type().javaName() + " " + mark(snippet.pieces())
                        : alone(value.code(), snippet))
                + ";\n";
        return isSafe(value.code(), snippet)
                ? assignment
                : method("void", "compute", variable.name(), caught(snippet, assignment, "")) + ";\n";
    }

    /** A statement that runs a block. */
    String run(Stmt.UserBlock block) {
        List<Symbol> keys = block.rule() == null
                ? List.of()
                : plan.rules().get(block.rule().index()).property().keys();
        Snippet snippet = new Snippet(
                block.code(), false, members.names, keys.isEmpty() ? Map.of() : Map.of("_KEY", keyOf(keys)));
        String body = caught(snippet, mark(snippet.pieces()) + "\n", "");
        return method("void", block.rule() == null ? "update" : "on", block.subject(), body) + ";\n";
    }

    /** {@code _KEY()} has the type of the {@code per} variable, and is text if there are several. */
    private static String keyOf(List<Symbol> keys) {
        return switch (keys.size() == 1 ? keys.get(0).type() : ValueType.STRING) {
            case STRING -> "textKey";
            case BOOLEAN -> "booleanKey";
            case INTEGER -> "intKey";
            default -> "longKey";
        };
    }

    private String method(String result, String verb, String subject, String body) {
        return members.call(result, verb + JavaNames.capitalised(subject), List.of(), body);
    }

    private static boolean isSafe(JavaCode code, Snippet snippet) {
        return JavaText.cannotThrow(code) && snippet.prologue().isEmpty();
    }

    private String alone(JavaCode code, Snippet snippet) {
        return code.form() instanceof JavaForm.Opaque ? expression(snippet) : mark(snippet.pieces());
    }

    /** In brackets that count as the user's, because that is where the compiler reports a wrong type. */
    private String expression(Snippet snippet) {
        List<Snippet.Piece> pieces = new ArrayList<>(snippet.pieces());
        Snippet.Piece last = pieces.get(pieces.size() - 1);
        if (pieces.size() > 1) {
            pieces.add(0, new Snippet.Piece("(", pieces.get(0).position(), 0));
            pieces.add(new Snippet.Piece(")", last.position().plus(last.length()), 0));
        }
        return mark(pieces);
    }

    private String mark(List<Snippet.Piece> pieces) {
        marked.add(pieces);
        return "" + CODE_MARKER + (marked.size() - 1) + MARKER_END;
    }

    /** The statements hold the piece that was marked last. */
    private String caught(Snippet snippet, String statements, String afterwards) {
        List<Snippet.Piece> pieces = snippet.pieces();
        Position start = pieces.get(0).position();
        Snippet.Piece last = pieces.get(pieces.size() - 1);
        int lines = last.position().plus(last.length()).line() - start.line() + 1;
        String thrown = members.names.local("thrown");
        String report =
                "failed(" + thrown + ", " + JavaSyntax.quote(start.file().name()) + ", " + start.line()
                        + " /* line */, " + lines + " /* lines */, " + LINE_MARKER + (marked.size() - 1) + MARKER_END
                        + " /* line here */);\n";
        StringBuilder body = new StringBuilder();
        snippet.prologue().forEach(declaration -> body.append(declaration).append(";\n"));
        body.append("try {\n").append(JavaSyntax.indented(statements));
        body.append("} catch (Throwable ").append(thrown).append(") {\n");
        body.append(JavaSyntax.indented(report + afterwards));
        if (snippet.printsToStream()) {
            body.append("} finally {\n").append(JavaSyntax.indented("endLine();\n"));
        }
        return body.append("}\n").toString();
    }

    /** The tokens of the user's Java for which the markers in some code stand. */
    List<String> tokensIn(String code) {
        List<String> tokens = new ArrayList<>();
        for (int at = code.indexOf(CODE_MARKER); at >= 0; at = code.indexOf(CODE_MARKER, at + 1)) {
            marked.get(Integer.parseInt(code, at + 1, code.indexOf(MARKER_END, at), 10))
                    .forEach(piece -> tokens.add(piece.text()));
        }
        return tokens;
    }

    /** Replaces the markers in the text that JavaPoet wrote. */
    MonitorSource splice(String className, String template) {
        SourceText text = new SourceText();
        int[] firstLines = new int[marked.size()];
        int copied = 0;
        for (int end = template.indexOf(MARKER_END); end >= 0; end = template.indexOf(MARKER_END, copied)) {
            int start = end - 1;
            while (Character.isDigit(template.charAt(start))) {
                start--;
            }
            int index = Integer.parseInt(template, start + 1, end, 10);
            text.append(template.substring(copied, start));
            if (template.charAt(start) == CODE_MARKER) {
                firstLines[index] = text.line();
                text.append(marked.get(index));
            } else {
                text.append(Integer.toString(firstLines[index]));
            }
            copied = end + 1;
        }
        text.append(template.substring(copied));
        return text.finish(className);
    }
}
