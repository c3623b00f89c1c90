package org.vespec.gen.internal.c;

import org.vespec.lang.internal.model.ValueType;

/** The types of C that hold Java's. */
enum CType {
    BOOLEAN("bool", WholeRange.BIT),
    INT("int32_t", WholeRange.INT),
    LONG("int64_t", WholeRange.LONG),
    FLOAT("float", WholeRange.LONG),
    DOUBLE("double", WholeRange.LONG);

    final String cName;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two numbers.
    final WholeRange range;

    CType(String cName, WholeRange range) {
        this.cName = cName;
        this.range = range;
    }

    static CType of(ValueType type) {
        return switch (type) {
            case BOOLEAN, BOOLEAN_ARRAY -> BOOLEAN;
            case INTEGER, INTEGER_ARRAY -> INT;
            case LONG, UNSIGNED_LONG -> LONG;
            case FLOAT -> FLOAT;
            case DOUBLE -> DOUBLE;
            case STRING, STRING_ARRAY, BYTES -> throw new IllegalArgumentException(type + " is no number");
        };
    }

    boolean isWhole() {
        return this == INT || this == LONG;
    }

    /** How the library's functions for the type end. */
    String suffix() {
        return this == INT ? "32" : this == LONG ? "64" : "_real";
    }
}
