package org.vespec.lang.internal.model;

import java.math.BigDecimal;

/**
 * A value at a fixed place in a port's data. Its value is {@code raw * scale + bias}.
 *
 * <p>The symbol's type is BOOLEAN for the Boolean encodings and STRING for text; DOUBLE if it is scaled or biased or a
 * 64-bit real; FLOAT for a plain 32-bit real; else the smallest of INTEGER, LONG and UNSIGNED_LONG that holds it.
 *
 * @param offset bits from the start of the port's data, 0 being the most significant bit of its first byte
 * @param bits 1 to 64, or any multiple of 8 for text
 * @param littleEndian only for whole bytes at a byte boundary
 * @param unit empty if it has none
 * @param checkOffset where its two-bit check variable lies in the same port, or {@link #NO_CHECK}
 */
public record Signal(
        Symbol symbol,
        long port,
        int offset,
        int bits,
        Encoding encoding,
        boolean littleEndian,
        BigDecimal scale,
        BigDecimal bias,
        String unit,
        int checkOffset) {

    public static final int NO_CHECK = -1;

    /** How bits become a raw value. */
    public enum Encoding {
        UNSIGNED,
        /** Two's complement. */
        SIGNED,
        /** IEEE 754, 32 or 64 bits. */
        REAL,
        /** True if any bit is set. */
        BOOLEAN,
        /** 01 is false and 10 is true; 00 and 11 are invalid. */
        ANTIVALENT,
        /** One decimal digit in four bits; above 9 is invalid. */
        BCD,
        /** Latin-1 at a byte boundary, up to the first zero byte. */
        TEXT
    }
}
