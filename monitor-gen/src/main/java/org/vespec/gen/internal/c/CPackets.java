package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;

/** The operations on the current packet and on signals. */
final class CPackets {
    private static final int USUAL_PACKET_BYTES = 64;
    private static final int MOST_PACKET_BYTES = 262_144;

    private final CPass pass;
    private final List<String> signalNames = new ArrayList<>();

    CPackets(CPass pass) {
        this.pass = pass;
    }

    void defineSignals() {
        pass.plan
                .signals()
                .forEach(signal -> signalNames.add(
                        pass.names.global("SIGNAL_" + signal.symbol().name(), "")));
        pass.enumeration(signalNames);
        pass.member(StateLayout.SHARED, "uint8_t", "signals", "", Length.of(Math.max(1, signalNames.size())));
    }

    CValue ask(Expr.Call call) {
        return switch (call.operation()) {
            case TIME -> CValue.of("m->now", CType.LONG, WholeRange.NATURAL);
            case PACKETS -> CValue.of("m->packets", CType.LONG, WholeRange.NATURAL);
            case PACKET_LENGTH -> CValue.of("m->length", CType.INT, new WholeRange(0, Integer.MAX_VALUE));
            case HAS_BYTES ->
                CValue.call(
                        CType.BOOLEAN,
                        "has_bytes",
                        "m",
                        pass.expressions.values(call).get(0));
            case BITS ->
                bits(
                        pass.expressions.values(call).get(0),
                        pass.expressions.values(call).get(1));
            case LITTLE_ENDIAN_BITS ->
                field(
                        "read_little_endian",
                        pass.expressions.values(call).get(0),
                        pass.expressions.values(call).get(1));
            case BITS_DIFFER ->
                CValue.call(
                        CType.BOOLEAN,
                        "bits_differ",
                        bits(pass.expressions.values(call).get(0), small(2)));
            case SUM_OF_BYTES, XOR_OF_BYTES -> {
                List<CValue> bytes = pass.expressions.values(call);
                yield CValue.call(
                                CType.LONG,
                                call.operation().name().toLowerCase(Locale.ROOT),
                                "m",
                                bytes.get(0),
                                bytes.get(1))
                        .within(WholeRange.unsigned(
                                call.operation() == Operation.XOR_OF_BYTES ? Byte.SIZE : Integer.SIZE + Byte.SIZE));
            }
            case WAS_SAMPLED -> CValue.truth(stateOf(call) + " != NEVER_SAMPLED", "!=");
            case HAS_VALUE -> CValue.truth(stateOf(call) + " >= NO_LONGER_VALID", ">=");
            case IS_VALID -> CValue.truth(stateOf(call) + " == LATEST_VALID", "==");
            case IS_UPDATED -> CValue.truth(asked(call, "packet") + " == m->packets", "==");
            case LAST_SAMPLE_TIME -> CValue.of(asked(call, "time"), CType.LONG, WholeRange.NATURAL);
            default -> throw CExpressions.unknown(call.operation());
        };
    }

    void tell(Expr.Call call, CText out) {
        switch (call.operation()) {
            case VALID_SAMPLE -> stamp(call, out.line(stateOf(call) + " = LATEST_VALID;"));
            case INVALID_SAMPLE ->
                stamp(call, out.call("note_invalid", "m", signalNames.get(CExpressions.number(call, 0))));
            case PACKET_BYTES -> {
                CMonitor.Capacity bytes = pass.capacities.size(new Capacities.Need(
                        List.of(), CMonitor.Kind.PACKET, MOST_PACKET_BYTES, USUAL_PACKET_BYTES, 1, ""));
                String copy = pass.member(StateLayout.SHARED, "uint8_t", "packet_copy", "", Capacities.lengthOf(bytes));
                out.call("keep_packet", "m", copy, bytes.macro()).line("m->bytes = " + copy + ";");
            }
            case PASS_OVER_ALIKE -> {}
            default -> throw CExpressions.unknown(call.operation());
        }
    }

    private String stateOf(Expr.Call call) {
        return "m->signals[" + signalNames.get(CExpressions.number(call, 0)) + "]";
    }

    private String stampName(Expr.Call call, String what) {
        return signalNames.get(CExpressions.number(call, 0)).substring("SIGNAL_".length()) + ".sample_" + what;
    }

    private String asked(Expr.Call call, String what) {
        pass.knowledge.ask(stampName(call, what));
        return pass.member(StateLayout.SHARED, "int64_t", stampName(call, what), "");
    }

    private void stamp(Expr.Call call, CText out) {
        if (pass.knowledge.isAsked(stampName(call, "packet"))) {
            out.line(asked(call, "packet") + " = m->packets;");
        }
        if (pass.knowledge.isAsked(stampName(call, "time"))) {
            out.line(asked(call, "time") + " = m->now;");
        }
    }

    /** A short field at a fixed place is read with masks and shifts. */
    private static CValue bits(CValue start, CValue count) {
        if (!(start.code() + count.code()).matches("\\d+")
                || start.range().low() % Byte.SIZE + count.range().low() > 24) {
            return field("read_bits", start, count);
        }
        int from = (int) start.range().low();
        long end = from + count.range().low();
        CValue value = null;
        for (int index = from / Byte.SIZE; (long) index * Byte.SIZE < end; index++) {
            CValue part = CValue.of("m->bytes[" + index + "]", CType.INT, WholeRange.unsigned(Byte.SIZE));
            int distance = (int) (end - (index + 1L) * Byte.SIZE);
            if (distance < 0) {
                part = CArithmetic.binary(part, ">>", small(-distance));
            }
            if (value == null && from % Byte.SIZE != 0) {
                long mask = WholeRange.unsigned(Byte.SIZE - from % Byte.SIZE + Math.min(distance, 0))
                        .high();
                part = CArithmetic.binary(part, "&", CValue.whole(mask, CType.INT, true));
            }
            if (distance > 0) {
                part = CArithmetic.binary(part, "<<", small(distance));
            }
            value = value == null ? part : CArithmetic.binary(value, "|", part);
        }
        return CArithmetic.convert(Objects.requireNonNull(value), CType.LONG);
    }

    private static CValue field(String function, CValue start, CValue count) {
        return CValue.call(CType.LONG, function, "m", start, count)
                .within(WholeRange.unsigned((int) count.range().high()));
    }

    private static CValue small(int number) {
        return CValue.whole(number, CType.INT, false);
    }

    static CStrings.Value text(Expr.Call call) {
        int most = CExpressions.number(call, 1);
        String first = "&m->bytes[" + CExpressions.number(call, 0) + "]";
        return CStrings.Value.made(2 * most, new CText().call("put_latin1", "&out", first, most));
    }

    void fill(Var array, Expr.Call call, CText out) {
        int count = CExpressions.number(call, 1);
        pass.knowledge.assign(array, WholeRange.of(count), WholeRange.of(count));
        String function = call.operation() == Operation.OCTETS ? "read_octets" : "read_flags";
        out.line(pass.variables.lengthOf(array) + " = "
                + CValue.callText(function, "m", CExpressions.number(call, 0), count, pass.variables.placeOf(array))
                + ";");
    }
}
