package org.vespec.lang.internal.syntax;

import java.math.BigDecimal;

/**
 * A value that is known when the spec is read.
 *
 * @param number nanoseconds for a duration, 1 or 0 for a Boolean
 */
public record Value(Kind kind, BigDecimal number, String text) {
    /** The kinds of constant. */
    public enum Kind {
        WHOLE("a whole number"),
        REAL("a number"),
        DURATION("a duration"),
        BOOLEAN("true or false"),
        TEXT("text");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }

        /** Whether a value of the other kind can stand where this one is wanted. */
        public boolean accepts(Kind other) {
            return this == other || this == REAL && other == WHOLE;
        }
    }

    public static Value whole(BigDecimal number) {
        return new Value(Kind.WHOLE, number, "");
    }

    public static Value real(BigDecimal number) {
        return new Value(Kind.REAL, number, "");
    }

    public static Value duration(BigDecimal nanoseconds) {
        return new Value(Kind.DURATION, nanoseconds, "");
    }

    public static Value of(boolean truth) {
        return new Value(Kind.BOOLEAN, truth ? BigDecimal.ONE : BigDecimal.ZERO, "");
    }

    public static Value of(String text) {
        return new Value(Kind.TEXT, BigDecimal.ZERO, text);
    }

    public boolean hasFraction() {
        return number.stripTrailingZeros().scale() > 0;
    }
}
