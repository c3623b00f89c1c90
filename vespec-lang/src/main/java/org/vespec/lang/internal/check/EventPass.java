package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.JavaSnippet;
import org.vespec.lang.internal.tree.Part;

/** Checks events. */
final class EventPass {
    final List<Spec.Event> events = new ArrayList<>();

    /** The variables and signals behind each event. */
    final Map<Symbol, Set<Symbol>> reads = new HashMap<>();

    private final Map<Declared, JavaSnippet> waiting = new LinkedHashMap<>();

    void declare(Scope scope) {
        for (Part.Event event : scope.all(Part.Event.class)) {
            Declared declared = scope.declare(Declared.Role.EVENT, event.place());
            declared.pending = true;
            waiting.put(declared, event.condition());
        }
    }

    void define(Scope scope) {
        for (Map.Entry<Declared, JavaSnippet> entry : waiting.entrySet()) {
            Declared event = entry.getKey();
            JavaCode condition = withoutSemicolon(new JavaResolver(scope).ofEvent(entry.getValue()));
            if (condition.tokens().isEmpty()) {
                scope.diagnostics.error(
                        entry.getValue().span(), "the event " + event.span.quoted() + " has no condition");
            }
            event.pending = false;
            Symbol symbol = scope.define(event, Symbol.Kind.EVENT, ValueType.BOOLEAN);
            Set<Symbol> behind = new LinkedHashSet<>();
            condition.symbols().forEach(read -> behind.addAll(reads.getOrDefault(read, Set.of(read))));
            behind.removeIf(read -> read.kind() == Symbol.Kind.CONSTANT);
            reads.put(symbol, behind);
            events.add(new Spec.Event(symbol, JavaParser.value(condition, ValueType.BOOLEAN)));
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
