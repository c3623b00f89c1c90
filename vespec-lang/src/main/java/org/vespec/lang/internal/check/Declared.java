package org.vespec.lang.internal.check;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.ConstantTable;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.Part;

/** What a name stands for. It is entered before its declaration is checked, and stays empty if that is at fault. */
public final class Declared {
    /** The kinds of thing that have a name. */
    public enum Role {
        CONSTANT,
        PARAMETER,
        VARIABLE,
        SIGNAL,
        EVENT,
        CONDITION,
        TABLE,
        TEMPLATE,
        /** A signal's named value, which is in no file's scope. */
        VALUE;

        public String noun() {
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

    /** Of a constant or a named value. */
    @Nullable
    ConstantValue value;

    /** Of a signal, or of a variable that is nothing but a field. */
    @Nullable
    ValueRange range;

    /** Of a condition. */
    @Nullable
    Term term;

    @Nullable
    ConstantTable table;

    /** Whether a table shows its keys in hexadecimal, as a loop over it then does. */
    boolean keysInHex;

    Part.@Nullable Template template;

    /** The named values of a signal, or of a condition that stands for one's value. */
    Map<String, Declared> values = Map.of();

    Declared(Role role, String name, Span span, boolean builtIn) {
        this.role = role;
        this.name = name;
        this.span = span;
        this.builtIn = builtIn;
    }

    public Role role() {
        return role;
    }

    public String name() {
        return name;
    }

    /** Where it is declared. */
    public Span span() {
        return span;
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    public @Nullable Symbol symbol() {
        return symbol;
    }

    public Collection<Declared> values() {
        return values.values();
    }

    public Part.@Nullable Template template() {
        return template;
    }

    /** Such as "0 to 655.35", or empty if it is not known. */
    public String rangeText() {
        return range == null ? "" : range.toString();
    }

    /** The value of a constant or a named value, or the formula of a condition; else empty. */
    public String valueText() {
        if (term != null) {
            return term.text();
        }
        if (table != null) {
            return table.rows().size() + " rows";
        }
        return value == null ? "" : value.toString();
    }

    String place() {
        return span.start().fileAndLine();
    }
}
