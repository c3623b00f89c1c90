package org.vespec.analysis.internal.explain;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalRow;

/** A row of a signal table in words, as in "Speed = 5.01, Door = Open". */
final class RowText {
    private RowText() {}

    /** @param start the first bytes of a {@link SignalRow} of this length */
    static String of(byte[] start, int length, List<SignalInfo> signals) {
        List<String> cells = new ArrayList<>();
        ByteBuffer row = ByteBuffer.wrap(start);
        while (row.remaining() >= SignalRow.CELL_BYTES) {
            SignalInfo signal = signals.get(row.getInt());
            byte tag = row.get();
            long bits = row.getLong();
            cells.add(signal.name() + " = " + (tag == SignalRow.TEXT ? text(row, bits) : value(signal, tag, bits)));
        }
        return String.join(", ", cells) + (start.length < length ? ", ..." : "");
    }

    private static String text(ByteBuffer row, long bytes) {
        byte[] text = new byte[(int) Math.min(bytes, row.remaining())];
        row.get(text);
        return '"' + new String(text, StandardCharsets.UTF_8) + '"';
    }

    private static String value(SignalInfo signal, byte tag, long bits) {
        if (tag == SignalRow.INVALID) {
            return "invalid";
        }
        if (tag == SignalRow.REAL) {
            double real = Double.longBitsToDouble(bits);
            return Double.isFinite(real) && Math.abs(real) < 1e15 && Math.abs(real) > 1e-9 || real == 0
                    ? BigDecimal.valueOf(real).stripTrailingZeros().toPlainString()
                    : Double.toString(real);
        }
        return signal.isBoolean()
                ? String.valueOf(bits != 0)
                : signal.valueNames().getOrDefault(bits, Long.toString(bits));
    }
}
