package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.signal.SignalDraft;

/** The least and the greatest value that a field or signal can hold. */
record ValueRange(BigDecimal least, BigDecimal most) {
    static ValueRange ofUnsigned(int bits) {
        return new ValueRange(BigDecimal.ZERO, powerOfTwo(bits).subtract(BigDecimal.ONE));
    }

    /** Null unless its raw value is a whole number. */
    static @Nullable ValueRange of(SignalDraft signal) {
        int bits = signal.type().bits();
        ValueRange raw = switch (signal.type().encoding()) {
            case UNSIGNED -> ofUnsigned(bits);
            case SIGNED -> new ValueRange(powerOfTwo(bits - 1).negate(), ofUnsigned(bits - 1).most);
            case BCD -> new ValueRange(BigDecimal.ZERO, BigDecimal.valueOf(9));
            default -> null;
        };
        if (raw == null) {
            return null;
        }
        BigDecimal step = signal.scale().multiply(signal.type().scale());
        BigDecimal one = raw.least.multiply(step).add(signal.bias());
        BigDecimal other = raw.most.multiply(step).add(signal.bias());
        return new ValueRange(one.min(other), one.max(other));
    }

    private static BigDecimal powerOfTwo(int exponent) {
        return new BigDecimal(BigInteger.ONE.shiftLeft(exponent));
    }

    /** Negative if all values are below the number, positive if all are above it, else 0. */
    int compareTo(BigDecimal number) {
        // A scale such as 1/3 is cut off, which a double does not notice.
        double value = number.doubleValue();
        return most.doubleValue() < value ? -1 : least.doubleValue() > value ? 1 : 0;
    }

    @Override
    public String toString() {
        return plain(least) + " to " + plain(most);
    }

    private static String plain(BigDecimal number) {
        return number.setScale(6, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
    }
}
