package org.vespec.lang.internal.check;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.syntax.Value;

/** What a name stands for. It is entered before its declaration is checked, and stays empty if that is at fault. */
final class Declared {
    enum Role {
        CONSTANT,
        PARAMETER,
        VARIABLE,
        SIGNAL,
        EVENT,
        CONDITION;

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }

        String withArticle() {
            return (this == EVENT ? "an " : "a ") + noun();
        }
    }

    final Role role;
    final String name;
    final Span span;
    final boolean builtIn;

    /** Whether its declaration is still to be checked. */
    boolean pending;

    @Nullable
    Symbol symbol;

    /** Of a constant. */
    @Nullable
    Value value;

    /** Of a signal, or of a variable that is nothing but a field. */
    @Nullable
    Range range;

    /** Of a condition. */
    @Nullable
    Term term;

    Declared(Role role, String name, Span span, boolean builtIn) {
        this.role = role;
        this.name = name;
        this.span = span;
        this.builtIn = builtIn;
    }

    String place() {
        return span.start().fileAndLine();
    }
}
