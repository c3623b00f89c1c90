package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
        @Nullable Check check,
        Listed listed) {

    public SignalDraft(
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
        this(name, place, row, port, portBytes, offset, type, scale, bias, unit, check, Listed.NOTHING);
    }

    /** What the further columns of a list say. */
    public record Listed(
            String description,
            Map<Long, String> values,
            @Nullable Span valuesPlace,
            @Nullable Selector selector) {
        static final Listed NOTHING = new Listed("", Map.of(), null, null);
    }

    /** The signal is sent only while this other signal of its port has one of these values. */
    public record Selector(Span place, String signal, ValueType type, List<Long> values) {}

    /** A check variable, by the name of its signal or, if that is empty, by its offset. */
    public record Check(Span place, String signal, int offset) {}

    SignalDraft with(Listed columns) {
        return new SignalDraft(name, place, row, port, portBytes, offset, type, scale, bias, unit, check, columns);
    }

    /** With the names that it and the signals that it refers to have in rules. */
    SignalDraft named(String own, @Nullable Check ownCheck, @Nullable Selector selector) {
        Listed columns = new Listed(listed.description, listed.values, listed.valuesPlace, selector);
        return new SignalDraft(own, place, row, port, portBytes, offset, type, scale, bias, unit, ownCheck, columns);
    }

    boolean isOnSheetOf(SignalDraft other) {
        return place.start().file().equals(other.place.start().file());
    }

    /** Whether both give the same value from the same packet. */
    boolean isReadLike(SignalDraft other) {
        return offset == other.offset
                && type.equals(other.type)
                && scale.compareTo(other.scale) == 0
                && bias.compareTo(other.bias) == 0
                && checkKey().equals(other.checkKey());
    }

    private String checkKey() {
        return check == null ? "" : check.signal + check.offset;
    }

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
        return (row == 0 || place.start().file().sheet() != null ? "" : "row " + row + ": ") + Diagnostics.quote(name);
    }

    /** How a message about another signal refers to this one. */
    String reference(SignalDraft from) {
        boolean sameList = row > 0 && isOnSheetOf(from);
        return Diagnostics.quote(name)
                + (sameList ? " of row " + row : " of " + place.start().fileAndLine());
    }
}
