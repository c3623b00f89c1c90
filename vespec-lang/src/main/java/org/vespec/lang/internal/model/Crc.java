package org.vespec.lang.internal.model;

/**
 * A cyclic redundancy check, with no final XOR. Polynomial and start value are written as catalogues list them: most
 * significant bit first, and without the polynomial's top term.
 *
 * @param bits 8 to 32
 * @param reflected whether each byte goes in least significant bit first, and the result is mirrored
 */
public record Crc(int bits, long polynomial, long start, boolean reflected) {
    /** The check value of some bytes. */
    public long of(byte[] bytes) {
        long register = start;
        for (byte next : bytes) {
            register ^= (reflected ? mirror(next, Byte.SIZE) : next & 0xFFL) << (bits - Byte.SIZE);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                register = (register >>> (bits - 1) & 1) == 0 ? register << 1 : register << 1 ^ polynomial;
            }
            register &= (1L << bits) - 1;
        }
        return reflected ? mirror(register, bits) : register;
    }

    private static long mirror(long value, int width) {
        return Long.reverse(value) >>> (Long.SIZE - width);
    }
}
