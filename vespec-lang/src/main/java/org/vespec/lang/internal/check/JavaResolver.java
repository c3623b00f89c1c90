package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaCode.Token;
import org.vespec.lang.internal.model.JavaCode.TokenKind;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.JavaSnippet;

/** Links the names in users' Java to their declarations. The Java compiler judges everything else. */
final class JavaResolver {
    private static final Set<String> BEFORE_A_VALUE =
            Set.of("return", "else", "case", "throw", "assert", "do", "yield", "new", "instanceof");

    private static final Set<Role> ONLY_IN_FORMULAS = Set.of(Role.CONDITION, Role.TABLE, Role.TEMPLATE);

    private final Scope scope;

    JavaResolver(Scope scope) {
        this.scope = scope;
    }

    /** Code that runs before a packet's events are known. */
    JavaCode beforeEvents(JavaSnippet java) {
        return checked(resolve(java, false), false);
    }

    /** Code that can read the events that are no longer pending. */
    JavaCode withEvents(JavaSnippet java) {
        return checked(resolve(java, true), false);
    }

    /** The condition of an event. */
    JavaCode ofEvent(JavaSnippet java) {
        return checked(resolve(java, true), true);
    }

    private JavaCode checked(JavaCode code, boolean isEvent) {
        if (scope.unit.kind() != Unit.Kind.LIBRARY) {
            JavaMistakes.check(code, isEvent, scope.diagnostics);
        }
        return code;
    }

    private JavaCode resolve(JavaSnippet java, boolean seesEvents) {
        JavaCode code = new JavaCode(java.start(), java.tokens(), new JavaForm.Opaque(java.span(), ""));
        List<Token> tokens = new ArrayList<>(code.tokens());
        Set<String> locals = new HashSet<>();
        Token before = new Token(TokenKind.OPERATOR, ";", null);
        int offset = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String name = token.text();
            if (token.kind() == TokenKind.IDENTIFIER && !JavaParser.KEYWORDS.contains(name)) {
                String after = textAfter(tokens, i);
                if (declares(before, after)) {
                    locals.add(name);
                }
                if (!before.text().equals(".") && !before.text().equals("::") && !after.equals("(")) {
                    Span use = new Span(code.start().plus(offset), name.length());
                    tokens.set(
                            i, new Token(token.kind(), name, symbolOf(name, use, seesEvents, locals.contains(name))));
                }
            }
            before = token.kind() == TokenKind.TRIVIA ? before : token;
            offset += name.length();
        }
        return new JavaCode(code.start(), List.copyOf(tokens), code.form());
    }

    private static String textAfter(List<Token> tokens, int index) {
        for (int i = index + 1; i < tokens.size(); i++) {
            if (tokens.get(i).kind() != TokenKind.TRIVIA) {
                return tokens.get(i).text();
            }
        }
        return "";
    }

    /** Whether a name between these two may be a local variable of the code itself. In doubt it is. */
    private static boolean declares(Token before, String after) {
        return before.kind() == TokenKind.IDENTIFIER && !BEFORE_A_VALUE.contains(before.text())
                || before.text().equals("]")
                || after.equals("->")
                || after.equals(",")
                || after.equals("=");
    }

    private @Nullable Symbol symbolOf(String name, Span use, boolean seesEvents, boolean maybeLocal) {
        List<Declared> found = scope.find(name, use);
        if (!found.isEmpty() && !isReadable(found.get(0), seesEvents)) {
            // An event may be named after the imported variable that it tests.
            List<Declared> hidden = scope.imported(name, use);
            if (hidden.isEmpty() || !isReadable(hidden.get(0), seesEvents)) {
                if (!maybeLocal) {
                    report(found.get(0), use, seesEvents);
                }
                return null;
            }
            found = hidden;
        }
        if (!found.isEmpty()) {
            scope.index.refer(use, found.get(0));
        }
        return found.isEmpty() ? null : found.get(0).symbol;
    }

    private static boolean isReadable(Declared declared, boolean seesEvents) {
        return declared.role == Role.EVENT
                ? seesEvents && !declared.pending
                : !ONLY_IN_FORMULAS.contains(declared.role);
    }

    private void report(Declared declared, Span use, boolean seesEvents) {
        if (ONLY_IN_FORMULAS.contains(declared.role)) {
            scope.diagnostics.error(
                    use,
                    Diagnostics.quote(declared.name) + " is " + declared.role.withArticle()
                            + ", which Java code cannot read",
                    declared.role == Role.CONDITION ? "declare it as an event" : "");
        } else if (seesEvents) {
            scope.isReady(declared, use);
        } else {
            scope.diagnostics.error(
                    use,
                    "the event " + Diagnostics.quote(declared.name)
                            + " cannot be read here, since events are computed after variables",
                    "declare it as a Boolean variable with a Value");
        }
    }
}
