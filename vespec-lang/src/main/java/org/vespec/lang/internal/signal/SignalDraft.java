package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.ValueType;

/**
 * A signal as declared, before {@link Layout} has checked it against the others.
 *
 * @param row its row in a signal list, or 0 if a spec declares it
 * @param portBytes the size of its port, or 0 if it is not stated
 * @param scale applies on top of its type's
 */
public record SignalDraft(
        String name,
        Span place,
        int row,
        int port,
        int portBytes,
        int offset,
        SignalType type,
        BigDecimal scale,
        BigDecimal bias,
        String unit,
        @Nullable Check check) {

    /** A check variable, by the name of its signal or, if that is empty, by its offset. */
    public record Check(Span place, String signal, int offset) {}

    public ValueType valueType() {
        boolean isScaled = hasScaling() || type.scale().compareTo(BigDecimal.ONE) != 0;
        int bits = type.bits();
        return switch (type.encoding()) {
            case BOOLEAN, ANTIVALENT -> ValueType.BOOLEAN;
            case TEXT -> ValueType.STRING;
            case REAL -> isScaled || bits == Double.SIZE ? ValueType.DOUBLE : ValueType.FLOAT;
            case SIGNED -> isScaled ? ValueType.DOUBLE : bits <= Integer.SIZE ? ValueType.INTEGER : ValueType.LONG;
            case UNSIGNED, BCD -> {
                ValueType wide = bits < Long.SIZE ? ValueType.LONG : ValueType.UNSIGNED_LONG;
                yield isScaled ? ValueType.DOUBLE : bits < Integer.SIZE ? ValueType.INTEGER : wide;
            }
        };
    }

    boolean hasScaling() {
        return scale.compareTo(BigDecimal.ONE) != 0 || bias.signum() != 0;
    }

    /** The first bit after it. */
    int end() {
        return offset + type.bits();
    }

    /** How a message starts that is about this signal. */
    public String subject() {
        return (row == 0 ? "" : "row " + row + ": ") + Diagnostics.quote(name);
    }

    /** How a message about another signal refers to this one. */
    String reference(SignalDraft from) {
        boolean sameList =
                row > 0 && place.start().file().equals(from.place.start().file());
        return Diagnostics.quote(name)
                + (sameList ? " of row " + row : " of " + place.start().fileAndLine());
    }
}
