package org.vespec.lang.internal.model;

import org.jspecify.annotations.Nullable;

/** How a packet gives a variable its value. A variable has one for each block that declares it. */
public sealed interface Extraction {
    Symbol variable();

    /** A Java condition without which the variable keeps its value; null if there is none. */
    @Nullable
    JavaCode when();

    /**
     * Unsigned big-endian bits of the packet, for a Boolean (true if not 0), an Integer (up to 32 bits) or a Long (up
     * to 64); or whole bytes for a String (Latin-1, up to a zero byte) or an Integer[] (one a byte); or one bit for each
     * element of a Boolean[]. Computed only if something reads the variable.
     */
    record Field(Symbol variable, @Nullable JavaCode when, int startPos, int length) implements Extraction {}

    /** A Java expression. Computed only if something reads the variable. */
    record Value(Symbol variable, @Nullable JavaCode when, JavaCode expression) implements Extraction {}

    /** Java statements, which always run. */
    record Update(Symbol variable, @Nullable JavaCode when, JavaCode statements) implements Extraction {}
}
