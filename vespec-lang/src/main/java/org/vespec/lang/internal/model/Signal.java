package org.vespec.lang.internal.model;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
 * @param details what only some signals have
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
        int checkOffset,
        Details details) {
    public static final int NO_CHECK = -1;

    /** A signal with no details. */
    public Signal(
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
        this(symbol, port, offset, bits, encoding, littleEndian, scale, bias, unit, checkOffset, Details.NONE);
    }

    public Signal with(Details others) {
        return new Signal(symbol, port, offset, bits, encoding, littleEndian, scale, bias, unit, checkOffset, others);
    }

    /**
     * The optional parts of a signal. Its formulas are of one packet: they read constants, the port's bytes, and signals
     * of the same port that stand earlier in {@link Spec#signals}. A signal that the packet does not carry, or carries
     * as invalid, is unknown in them.
     *
     * @param description empty if it has none
     * @param values the names of whole values, in the order written
     * @param timeout it is unknown once it has had no sample for longer than this, in nanoseconds; 0 if it never is
     * @param when the packet carries a sample only if this is known and true
     * @param valid the sample is invalid unless this is known and true
     * @param computed its value, in place of any bits: offset and bits are then 0, and the encoding is BOOLEAN, SIGNED,
     *     UNSIGNED or REAL as its type is. Where this is unknown, the sample is invalid
     */
    public record Details(
            String description,
            Map<Long, String> values,
            long timeout,
            @Nullable Formula when,
            @Nullable Formula valid,
            @Nullable Expression computed) {
        public static final Details NONE = new Details("", Map.of(), 0, null, null, null);
    }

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
