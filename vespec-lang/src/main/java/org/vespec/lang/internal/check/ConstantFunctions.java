package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.model.Crc;
import org.vespec.lang.internal.tree.SyntaxNode;

/** The functions that a constant can call: a CRC of bytes, and {@code pack}, which gives bytes as a text. */
final class ConstantFunctions {
    static final List<String> NAMES = List.of("pack", "crc", "reflectedCrc");

    private static final int MOST_BYTES = 256;

    private final ConstantFolder folder;
    private final Diagnostics diagnostics;

    ConstantFunctions(ConstantFolder folder, Diagnostics diagnostics) {
        this.folder = folder;
        this.diagnostics = diagnostics;
    }

    @Nullable
    ConstantValue call(SyntaxNode call) {
        boolean packs = call.calls("pack");
        if (call.operands().size() != (packs ? 2 : 4)) {
            diagnostics.error(
                    call.token(),
                    call.token().quoted() + " takes " + (packs ? 2 : 4) + " values here",
                    packs
                            ? "write pack(VALUE, BYTES)"
                            : "write " + call.text()
                                    + "(TEXT, BITS, POLYNOMIAL, START); a port's bytes are read in a signal's Value");
            return null;
        }
        if (packs) {
            return pack(call.operand(0), call.operand(1));
        }
        ConstantValue text = folder.fold(call.operand(0), ConstantValue.Kind.TEXT, "the data");
        Crc crc = crc(call);
        byte[] bytes = text == null ? null : bytesOf(text, call.operand(0));
        return bytes == null || crc == null ? null : ConstantValue.whole(BigDecimal.valueOf(crc.of(bytes)));
    }

    /** From the last three arguments of a call. */
    @Nullable
    Crc crc(SyntaxNode call) {
        int first = call.operands().size() - 3;
        Long bits = folder.whole(call.operand(first), "the width of a CRC", Byte.SIZE, Integer.SIZE);
        if (bits == null) {
            return null;
        }
        Long polynomial =
                folder.whole(call.operand(first + 1), "the polynomial, without its top bit,", 1, (1L << bits) - 1);
        Long start = folder.whole(call.operand(first + 2), "the start value", 0, (1L << bits) - 1);
        return polynomial == null || start == null
                ? null
                : new Crc(bits.intValue(), polynomial, start, call.calls("reflectedCrc"));
    }

    private @Nullable ConstantValue pack(SyntaxNode content, SyntaxNode length) {
        ConstantValue value = folder.fold(content);
        Long count = folder.whole(length, "the number of bytes", 1, MOST_BYTES);
        if (value == null || count == null) {
            return null;
        }
        boolean isText = value.kind() == ConstantValue.Kind.TEXT;
        BigInteger number = value.number().toBigInteger();
        if (isText
                ? value.text().length() > count
                : value.kind() != ConstantValue.Kind.WHOLE
                        || number.signum() < 0
                        || number.bitLength() > count * Byte.SIZE) {
            diagnostics.error(
                    content.span(),
                    value + " does not fit into " + count + " bytes",
                    "pack takes a text, or a whole number from 0 up");
            return null;
        }
        StringBuilder packed = new StringBuilder(value.text());
        for (int left = count.intValue() - packed.length(); left > 0; left--) {
            packed.append((char) (number.shiftRight((left - 1) * Byte.SIZE).intValue() & 0xFF));
        }
        return bytesOf(value, content) == null ? null : ConstantValue.of(packed.toString());
    }

    private byte @Nullable [] bytesOf(ConstantValue value, SyntaxNode written) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(value.text())) {
            diagnostics.error(written.span(), "this text has a character that is not in Latin-1, so it has no bytes");
            return null;
        }
        return value.text().getBytes(StandardCharsets.ISO_8859_1);
    }
}
