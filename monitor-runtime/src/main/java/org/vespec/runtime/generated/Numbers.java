package org.vespec.runtime.generated;

import java.math.BigInteger;

/** Arithmetic that formulas and signals need, and that Java has no operator for. */
public final class Numbers {
    private Numbers() {}

    /** Has the sign of the divisor, so that counters wrap; a divisor of 0 leaves the value as it is. */
    public static long remainder(long value, long divisor) {
        return divisor == 0 ? value : Math.floorMod(value, divisor);
    }

    public static double remainder(double value, double divisor) {
        return divisor == 0 ? value : value - divisor * Math.floor(value / divisor);
    }

    /** Takes the rounding error out of a result that is known to be a whole number of {@code 1 / steps}. */
    public static double decimal(double value, double steps) {
        return Math.abs(value * steps) < 1e15 ? Math.rint(value * steps) / steps : value;
    }

    /** Reads the lowest {@code bits} bits as two's complement. */
    public static long signed(long raw, int bits) {
        return raw << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    public static double unsignedReal(long value) {
        return value >= 0 ? (double) value : 2.0 * (double) (value >>> 1 | value & 1);
    }

    /** An unsigned value in a form that prints without a sign. */
    public static Object unsigned(long value) {
        return value >= 0 ? (Object) value : new BigInteger(Long.toUnsignedString(value));
    }

    /** Compares whole numbers of which either may be unsigned. */
    public static int compare(long left, boolean leftUnsigned, long right, boolean rightUnsigned) {
        boolean leftHuge = leftUnsigned && left < 0;
        boolean rightHuge = rightUnsigned && right < 0;
        return leftHuge == rightHuge ? Long.compare(left, right) : Boolean.compare(leftHuge, rightHuge);
    }

    /** The time a duration later, or the end of time if that does not fit. */
    public static long later(long time, long duration) {
        long sum = time + duration;
        return sum < 0 ? Long.MAX_VALUE : sum;
    }

    /** The remainder of reals that are whole numbers of {@code 1 / steps}, with no rounding error. */
    public static double decimalRemainder(double value, double divisor, double steps) {
        if (Math.abs(value * steps) < 1e15 && Math.abs(divisor * steps) < 1e15) {
            return remainder(Math.round(value * steps), Math.round(divisor * steps)) / steps;
        }
        return remainder(value, divisor);
    }
}
