package org.vespec.lang.internal.check;

import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** Checks the {@code StartPos} and {@code Length} of a variable against its type. */
final class PacketFields {
    private static final int PACKET_BITS = Limits.PACKET_BYTES * Byte.SIZE;

    private PacketFields() {}

    static @Nullable Extraction check(
            Symbol variable, @Nullable JavaCode when, Attributes attributes, Diagnostics diagnostics) {
        ValueType type = variable.type();
        String typeName = attributes.span("Type").quoted();
        if (type == ValueType.DOUBLE || type == ValueType.STRING_ARRAY) {
            diagnostics.error(
                    attributes.span("StartPos"),
                    "StartPos cannot give a value of the type " + typeName,
                    "use a Value or an Update, or declare a signal");
            return null;
        }
        Integer start = attributes.whole("StartPos", 0, PACKET_BITS - 1);
        Integer length = 1;
        if (type == ValueType.BOOLEAN ? attributes.has("Length") : attributes.require("Length", "8")) {
            length = attributes.whole("Length", 1, PACKET_BITS);
        } else if (type != ValueType.BOOLEAN) {
            return null;
        }
        if (start == null || length == null) {
            return null;
        }
        int room = type == ValueType.INTEGER ? Integer.SIZE : Long.SIZE;
        if (type == ValueType.STRING || type == ValueType.INTEGER_ARRAY) {
            if (start % Byte.SIZE != 0 || length % Byte.SIZE != 0) {
                diagnostics.error(
                        attributes.span(start % Byte.SIZE != 0 ? "StartPos" : "Length"),
                        "a field of the type " + typeName + " fills whole bytes",
                        "StartPos and Length count bits, so both are multiples of 8");
            }
        } else if (type != ValueType.BOOLEAN_ARRAY && length > room) {
            diagnostics.error(
                    attributes.span("Length"),
                    "a field of " + length + " bits is too wide for the type " + typeName + ", which holds " + room,
                    length <= Long.SIZE ? "write Type: Long;" : "");
        } else if (type == ValueType.INTEGER && length == Integer.SIZE) {
            diagnostics.warning(
                    attributes.span("Length"),
                    "an Integer of 32 bits is negative when its first bit is set",
                    "write Type: Long; to read the field without a sign");
        }
        return new Extraction.Field(variable, when, start, length);
    }
}
