package org.vespec.lang.internal.model;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A constant that gives a number for each of some whole numbers. Equal only to itself. */
public final class ConstantTable {
    private final String name;
    private final ValueType type;
    private final NavigableMap<Long, Expression.Numeral> rows;

    public ConstantTable(String name, ValueType type, NavigableMap<Long, Expression.Numeral> rows) {
        this.name = name;
        this.type = type;
        this.rows = Collections.unmodifiableNavigableMap(new TreeMap<>(rows));
    }

    /** Tables of different files may share a name. */
    public String name() {
        return name;
    }

    /** Of its values: LONG, also for durations, or DOUBLE. */
    public ValueType type() {
        return type;
    }

    /** By key; it may be empty. */
    public NavigableMap<Long, Expression.Numeral> rows() {
        return rows;
    }

    @Override
    public String toString() {
        return name;
    }
}
