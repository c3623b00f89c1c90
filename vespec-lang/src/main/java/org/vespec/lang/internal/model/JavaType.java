package org.vespec.lang.internal.model;

/** The types that the common Java computes with. Numbers stand in the order in which Java widens them. */
public enum JavaType {
    BYTE("byte"),
    SHORT("short"),
    INT("int"),
    LONG("long"),
    FLOAT("float"),
    DOUBLE("double"),
    BOOLEAN("boolean"),
    STRING("String");

    private final String javaName;

    JavaType(String javaName) {
        this.javaName = javaName;
    }

    /** What Java sees of a value or, for an array, of its elements. */
    public static JavaType of(ValueType type) {
        return switch (type) {
            case BOOLEAN, BOOLEAN_ARRAY -> BOOLEAN;
            case INTEGER, INTEGER_ARRAY -> INT;
            case LONG, UNSIGNED_LONG -> LONG;
            case FLOAT -> FLOAT;
            case DOUBLE -> DOUBLE;
            case STRING, STRING_ARRAY -> STRING;
            case BYTES -> BYTE;
        };
    }

    public String javaName() {
        return javaName;
    }

    public boolean isWhole() {
        return compareTo(LONG) <= 0;
    }

    public boolean isNumber() {
        return compareTo(DOUBLE) <= 0;
    }
}
