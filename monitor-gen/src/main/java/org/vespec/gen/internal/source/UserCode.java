package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.lower.JavaText;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Symbol;

/**
 * Puts the user's Java into the class. Code that can throw gets a method of its own that reports the exception and goes
 * on. JavaPoet sees only a marker for each piece, so that the place of every token in the finished source is known.
 */
final class UserCode {
    /** Markers are control characters, which JavaPoet escapes wherever else they stand. */
    private static final char CODE_MARKER = 0x1c;

    private static final char LINE_MARKER = 0x1d;
    private static final char MARKER_END = 0x1e;

    private final Members members;
    private final List<List<Snippet.Piece>> marked = new ArrayList<>();

    UserCode(Members members) {
        this.members = members;
    }

    /** A condition that is false if it throws, and true if there is none. */
    Condition test(String subject, @Nullable JavaCode code) {
        if (code == null) {
            return Condition.TRUE;
        }
        Snippet snippet = new Snippet(code, true, members.names, Map.of());
        if (isSafe(code, snippet)) {
            return Condition.simple("$L", expression(snippet));
        }
        CodeBlock body = caught(snippet, Members.statement("return $L", expression(snippet)), "return false;\n");
        return Condition.simple("$L", members.method("test", subject, TypeName.BOOLEAN, body));
    }

    /** A statement that gives a variable a value, unless that throws. */
    CodeBlock assign(String verb, Symbol variable, JavaCode code) {
        Snippet snippet = new Snippet(code, true, members.names, Map.of());
        String name = members.names.of(variable);
        CodeBlock assignment = variable.type().isArray()
                        && snippet.pieces().get(0).text().equals("{")
                ? Members.statement("$N = new $T $L", name, Members.typeOf(variable.type()), mark(snippet.pieces()))
                : Members.statement("$N = $L", name, expression(snippet));
        return isSafe(code, snippet)
                ? assignment
                : Members.statement("$L", members.method(verb, variable.name(), caught(snippet, assignment, "")));
    }

    /** A statement that runs a block; {@code calls} gives the method to call in place of a built-in function. */
    CodeBlock run(String verb, String subject, JavaCode code, Map<String, String> calls) {
        Snippet snippet = new Snippet(code, false, members.names, calls);
        CodeBlock body = caught(snippet, CodeBlock.of("$L\n", mark(snippet.pieces())), "");
        return Members.statement("$L", members.method(verb, subject, body));
    }

    private static boolean isSafe(JavaCode code, Snippet snippet) {
        return JavaText.cannotThrow(code) && snippet.prologue().isEmpty();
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
    private CodeBlock caught(Snippet snippet, CodeBlock statements, String afterwards) {
        List<Snippet.Piece> pieces = snippet.pieces();
        Position start = pieces.get(0).position();
        Snippet.Piece last = pieces.get(pieces.size() - 1);
        int lines = last.position().plus(last.length()).line() - start.line() + 1;
        String thrown = members.names.local("thrown");
        CodeBlock.Builder body = CodeBlock.builder();
        snippet.prologue().forEach(declaration -> body.add(Members.statement("$L", declaration)));
        body.beginControlFlow("try")
                .add(statements)
                .nextControlFlow("catch ($T $N)", Throwable.class, thrown)
                .add(Members.statement(
                        "failed($N, $S, $L, $L, $L)",
                        thrown,
                        start.file().name(),
                        start.line(),
                        lines,
                        "" + LINE_MARKER + (marked.size() - 1) + MARKER_END))
                .add(afterwards);
        if (snippet.printsToStream()) {
            body.nextControlFlow("finally").add("endLine();\n");
        }
        return body.endControlFlow().build();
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
