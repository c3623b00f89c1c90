package org.vespec.lang.internal.signal;

import java.util.List;

/**
 * How a signal list numbers things, as its import states.
 *
 * @param first the number of a port's first byte or word
 */
public record ListFormat(Bits bits, int first, Ports ports) {
    /** The words for {@link Bits}, in its order. */
    public static final List<String> BITS_WORDS = List.of("Offset", "ByteMsb0", "ByteLsb0", "WordMsb0", "WordLsb0");

    /** The conventions for the place of a signal. */
    public enum Bits {
        OFFSET(1, true),
        BYTE_MSB0(8, true),
        BYTE_LSB0(8, false),
        WORD_MSB0(16, true),
        WORD_LSB0(16, false);

        final int groupBits;
        final boolean zeroIsMostSignificant;

        Bits(int groupBits, boolean zeroIsMostSignificant) {
            this.groupBits = groupBits;
            this.zeroIsMostSignificant = zeroIsMostSignificant;
        }

        String group() {
            return groupBits == Byte.SIZE ? "byte" : "word";
        }
    }

    /** The base of port numbers that do not show their own. */
    public enum Ports {
        UNSTATED,
        HEX,
        DECIMAL
    }
}
