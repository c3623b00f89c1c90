package org.vespec.gen.internal.plan;

import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** A named place for a value. Each object is a place of its own; a back end makes the names unique. */
public final class Var {
    /** How long a value lives. State starts as 0, false or empty. */
    public enum Storage {
        CONSTANT,
        MONITOR,
        /** One value for each key. Code that uses it has the local {@link Structure.Keys#key}, which picks one. */
        PER_KEY,
        /** A parameter, or declared by {@link Stmt.Declare}. */
        LOCAL
    }

    private final String name;
    private final ValueType type;
    private final Storage storage;
    private final Structure.@Nullable Keys keys;
    private final @Nullable Symbol symbol;
    private final String note;

    private Var(
            String name,
            ValueType type,
            Storage storage,
            Structure.@Nullable Keys keys,
            @Nullable Symbol symbol,
            String note) {
        this.name = name;
        this.type = type;
        this.storage = storage;
        this.keys = keys;
        this.symbol = symbol;
        this.note = note;
    }

    /** A constant, variable, signal or event of the spec. */
    public static Var of(Symbol symbol) {
        Storage storage = symbol.kind() == Symbol.Kind.CONSTANT ? Storage.CONSTANT : Storage.MONITOR;
        return new Var(symbol.name(), symbol.type(), storage, null, symbol, "");
    }

    /** State of the monitor, or of each key if there are keys. The note tells a reviewer what it holds. */
    public static Var state(String name, ValueType type, Structure.@Nullable Keys keys, String note) {
        return new Var(name, type, keys == null ? Storage.MONITOR : Storage.PER_KEY, keys, null, note);
    }

    public static Var local(String name, ValueType type) {
        return new Var(name, type, Storage.LOCAL, null, null, "");
    }

    public String name() {
        return name;
    }

    public ValueType type() {
        return type;
    }

    public Storage storage() {
        return storage;
    }

    public Structure.@Nullable Keys keys() {
        return keys;
    }

    public @Nullable Symbol symbol() {
        return symbol;
    }

    public String note() {
        return note;
    }

    public Expr get() {
        return new Expr.Load(this);
    }

    public Stmt set(Expr value) {
        return new Stmt.Assign(this, Exprs.cast(type, value));
    }

    @Override
    public String toString() {
        return name;
    }
}
