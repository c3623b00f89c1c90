package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.VeSpecParser.EventContext;
import org.vespec.lang.internal.syntax.VeSpecParser.EventsContext;

/** Checks events. */
final class EventPass {
    final List<Spec.Event> events = new ArrayList<>();

    private final Map<Declared, Lexeme> waiting = new LinkedHashMap<>();

    void declare(Scope scope) {
        for (EventsContext section : scope.unit.all(EventsContext.class)) {
            for (EventContext event : section.event()) {
                Declared declared = scope.declare(Declared.Role.EVENT, Lexeme.spanOf(event.DEFINED_NAME()));
                declared.pending = true;
                waiting.put(declared, Lexeme.of(event.JAVA_BLOCK() != null ? event.JAVA_BLOCK() : event.JAVA_TEXT()));
            }
        }
    }

    void define(Scope scope) {
        for (Map.Entry<Declared, Lexeme> entry : waiting.entrySet()) {
            Declared event = entry.getKey();
            JavaCode condition = withoutSemicolon(new JavaResolver(scope).ofEvent(entry.getValue()));
            if (condition.tokens().isEmpty()) {
                scope.diagnostics.error(
                        entry.getValue().span(), "the event " + event.span.quoted() + " has no condition");
            }
            event.pending = false;
            events.add(new Spec.Event(
                    scope.define(event, Symbol.Kind.EVENT, ValueType.BOOLEAN),
                    JavaParser.value(condition, ValueType.BOOLEAN)));
        }
        waiting.clear();
    }

    /** Allows {@code E = { condition; }}, and drops a comment at the end, which could swallow what is put after it. */
    private static JavaCode withoutSemicolon(JavaCode code) {
        List<JavaCode.Token> tokens = code.tokens();
        int end = tokens.size();
        while (end > 0
                && (tokens.get(end - 1).kind() == JavaCode.TokenKind.TRIVIA
                        || tokens.get(end - 1).text().equals(";"))) {
            end--;
        }
        return new JavaCode(code.start(), tokens.subList(0, end), code.form());
    }
}
