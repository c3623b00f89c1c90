package org.vespec.lang.internal.model;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * Where each formula and expression of a spec was written, and which condition it is. It goes by identity, so that
 * formulas of equal meaning stay equal: ask with the very objects of the model, before any rewriting.
 */
public final class SourceMap {
    /** Knows no formula. */
    public static final SourceMap EMPTY = new SourceMap(new IdentityHashMap<>(), new IdentityHashMap<>());

    private final IdentityHashMap<Object, Span> spans;
    private final IdentityHashMap<Object, String> names;

    public SourceMap(IdentityHashMap<Object, Span> spans, IdentityHashMap<Object, String> names) {
        this.spans = new IdentityHashMap<>(spans);
        this.names = new IdentityHashMap<>(names);
    }

    /** For a condition, its definition. Null for {@code true}, {@code false} and what nobody wrote. */
    public @Nullable Span spanOf(Formula formula) {
        return spans.get(formula);
    }

    public @Nullable Span spanOf(Expression expression) {
        return spans.get(expression);
    }

    /** The name under which {@code Conditions} defines it, or null. Conditions of different files may share a name. */
    public @Nullable String nameOf(Formula formula) {
        return names.get(formula);
    }

    public @Nullable String nameOf(Expression expression) {
        return names.get(expression);
    }
}
