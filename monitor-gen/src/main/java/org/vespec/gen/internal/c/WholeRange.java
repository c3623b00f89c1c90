package org.vespec.gen.internal.c;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The values that a whole number can have, both ends included. */
record WholeRange(long low, long high) {
    static final WholeRange ZERO = of(0);
    static final WholeRange BIT = new WholeRange(0, 1);

    /** What is kept in a byte. */
    static final WholeRange SMALL = new WholeRange(Byte.MIN_VALUE + 1, Byte.MAX_VALUE - 1);

    static final WholeRange INT = signed(Integer.SIZE);
    static final WholeRange LONG = signed(Long.SIZE);
    static final WholeRange NATURAL = new WholeRange(0, Long.MAX_VALUE);

    static WholeRange of(long value) {
        return new WholeRange(value, value);
    }

    static WholeRange signed(int bits) {
        return new WholeRange(-1L << (bits - 1), ~(-1L << (bits - 1)));
    }

    /** Of a field that is read into a long. */
    static WholeRange unsigned(int bits) {
        return bits >= Long.SIZE ? LONG : new WholeRange(0, ~(-1L << bits));
    }

    boolean isSingle() {
        return low == high;
    }

    boolean isNatural() {
        return low >= 0;
    }

    boolean contains(long value) {
        return low <= value && value <= high;
    }

    boolean fits(WholeRange outer) {
        return outer.low <= low && high <= outer.high;
    }

    WholeRange join(WholeRange other) {
        return new WholeRange(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** How many values it has, or {@code Integer.MAX_VALUE} if that is less. */
    int count() {
        return high - low < 0 || high - low >= Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) (high - low + 1);
    }

    /** The bits that a natural number of this range needs. */
    int bits() {
        return Long.SIZE - Long.numberOfLeadingZeros(high);
    }

    /** The results of an operation that has its extremes at the ends; null if some do not fit a long. */
    @Nullable
    WholeRange combine(WholeRange other, BinaryOperator<BigInteger> operation) {
        WholeRange results = null;
        for (long left : List.of(low, high)) {
            for (long right : List.of(other.low, other.high)) {
                BigInteger result = operation.apply(BigInteger.valueOf(left), BigInteger.valueOf(right));
                if (result.bitLength() >= Long.SIZE) {
                    return null;
                }
                results = results == null ? of(result.longValue()) : results.join(of(result.longValue()));
            }
        }
        return results;
    }
}
