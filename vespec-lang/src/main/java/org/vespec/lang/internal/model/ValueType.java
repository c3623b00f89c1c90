package org.vespec.lang.internal.model;

/** The type of a value, and what Java code sees of it. */
public enum ValueType {
    BOOLEAN("boolean"),
    INTEGER("int"),
    LONG("long"),
    /** A 64-bit unsigned signal, which formulas compare and reports show without a sign. */
    UNSIGNED_LONG("long"),
    FLOAT("float"),
    DOUBLE("double"),
    STRING("String"),
    BOOLEAN_ARRAY("boolean[]"),
    INTEGER_ARRAY("int[]"),
    STRING_ARRAY("String[]"),
    BYTES("byte[]");

    private final String javaName;

    ValueType(String javaName) {
        this.javaName = javaName;
    }

    public String javaName() {
        return javaName;
    }

    public boolean isWhole() {
        return this == INTEGER || this == LONG || this == UNSIGNED_LONG;
    }

    public boolean isNumber() {
        return isWhole() || this == FLOAT || this == DOUBLE;
    }

    public boolean isArray() {
        return javaName.endsWith("[]");
    }
}
