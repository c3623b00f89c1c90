package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.Crc;
import org.vespec.lang.internal.model.Expression;

/** The spec's constant tables, and its checksums. */
final class CLookups {
    private static final int NIBBLE = 4;

    private final CPass pass;
    private final Map<String, String> arrays = new HashMap<>();

    CLookups(CPass pass) {
        this.pass = pass;
    }

    CValue ask(Expr.Call call, Structure.Table table) {
        NavigableMap<Long, Expression.Numeral> rows = table.table().rows();
        String keys = array(table.name() + "_keys", "", "int64_t", () -> List.copyOf(rows.keySet()));
        String row = CValue.callText(
                "find_row", keys, rows.size(), pass.expressions.values(call).get(0));
        if (call.operation() == Operation.IS_LISTED) {
            return CValue.truth(row + " < " + rows.size(), "<");
        }
        List<Long> values = new ArrayList<>();
        boolean isWhole = table.table().type().isWhole();
        rows.values()
                .forEach(value -> values.add(
                        isWhole
                                ? value.value().longValue()
                                : Double.doubleToRawLongBits(value.value().doubleValue())));
        values.add(0L);
        WholeRange range = new WholeRange(Collections.min(values), Collections.max(values));
        CType type = range.fits(WholeRange.INT) ? CType.INT : CType.LONG;
        String comment =
                (isWhole ? "By row" : "The bits of reals, by row") + ", and last 0 for a key that is not listed.";
        String name = array(table.name() + "_values", comment, type.cName, () -> values);
        return CArithmetic.convert(CValue.of(name + "[" + row + "]", type, range), CType.LONG);
    }

    CValue checksum(Expr.Call call, Structure.Checksum checksum) {
        Crc crc = checksum.crc();
        int spare = Integer.SIZE - crc.bits();
        String comment =
                "What four bits leave of the polynomial 0x" + Long.toHexString(crc.polynomial()) + ", in the top bits.";
        String table = array(
                checksum.name() + "_nibbles", comment, "uint32_t", () -> nibbles((int) (crc.polynomial() << spare)));
        List<CValue> bytes = pass.expressions.values(call);
        CValue start = CValue.whole(crc.start(), CType.LONG, true);
        return CValue.call(
                        CType.LONG,
                        "crc_of_bytes",
                        "m",
                        bytes.get(0),
                        bytes.get(1),
                        table,
                        crc.bits(),
                        start,
                        crc.reflected())
                .within(WholeRange.unsigned(crc.bits()));
    }

    private static List<Long> nibbles(int polynomial) {
        List<Long> rests = new ArrayList<>();
        for (int nibble = 0; nibble < 1 << NIBBLE; nibble++) {
            int rest = nibble << (Integer.SIZE - NIBBLE);
            for (int bit = 0; bit < NIBBLE; bit++) {
                rest = rest < 0 ? (rest << 1) ^ polynomial : rest << 1;
            }
            rests.add(Integer.toUnsignedLong(rest));
        }
        return rests;
    }

    private String array(String wanted, String comment, String type, Supplier<List<Long>> numbers) {
        return arrays.computeIfAbsent(wanted, unused -> {
            String name = pass.names.global(wanted, "k_");
            List<String> items = numbers.get().stream()
                    .map(number -> type.equals("uint32_t")
                            ? String.format(Locale.ROOT, "0x%08Xu", number)
                            : CValue.whole(number, CType.LONG, false).code())
                    .toList();
            pass.table(comment, type, name, "[]", items.isEmpty() ? List.of("0") : items, 8);
            return name;
        });
    }
}
