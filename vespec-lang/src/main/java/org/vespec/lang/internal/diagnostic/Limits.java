package org.vespec.lang.internal.diagnostic;

import java.math.BigDecimal;

/** The limits on a spec, as docs/language.md states them. */
public final class Limits {
    /** The size of one spec or signal list. */
    public static final int FILE_BYTES = 8 << 20;

    /** The size of a workbook that a spec imports, pictures and all. */
    public static final int WORKBOOK_BYTES = 32 << 20;

    /** Names, numbers and punctuation marks in one file. */
    public static final int TOKENS = 1_000_000;

    /** A spec and all that it imports. */
    public static final int FILES = 200;

    /** Brackets within brackets, and operators within operators. */
    public static final int NESTING = 200;

    /** Operators and operands in one formula, with its conditions written out. */
    public static final int FORMULA_SIZE = 100_000;

    /** The rounds, names, numbers and operators that the loops and templates of one file stand for. */
    public static final int EXPANSION = 2_000_000;

    /** The rounds of one loop. */
    public static final int ROUNDS = 100_000;

    /** The bytes of a packet that a field can lie in. */
    public static final int PACKET_BYTES = 65_535;

    private static final int LARGEST_EXPONENT = 300;

    private Limits() {}

    /** Whether exact arithmetic on a value stays cheap, and a double can stand for it. */
    public static boolean isInRange(BigDecimal value) {
        return Math.abs((long) value.precision() - value.scale()) <= LARGEST_EXPONENT;
    }
}
