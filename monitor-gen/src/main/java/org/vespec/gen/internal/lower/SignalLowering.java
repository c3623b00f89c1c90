package org.vespec.gen.internal.lower;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.ValueType;

/** For each port: decodes its signals, and computes the events that depend on them alone. */
final class SignalLowering {
    private static final int EXACT_DOUBLE_BITS = 53;

    private final PlanParts parts;
    private final NavigableMap<Long, Block> ports = new TreeMap<>();
    private final @Nullable Var arePresent;
    private final @Nullable Var port;

    SignalLowering(PlanParts parts) {
        this.parts = parts;
        boolean any = !parts.signals.isEmpty();
        arePresent = any ? parts.state("carriesSignals", ValueType.BOOLEAN, null, "") : null;
        port = any ? parts.state("signalPort", source().port().type(), null, "") : null;
        Lowering inPacket = new PortLeaves(parts).lowering;
        Map<Long, PortMemory> memories = new HashMap<>();
        for (Signal signal : parts.signals) {
            Block reading = ports.computeIfAbsent(signal.port(), unused -> new Block());
            PortMemory memory =
                    memories.computeIfAbsent(signal.port(), number -> new PortMemory(parts, inPacket, number, reading));
            reading.add(decode(signal, memory.lowering));
        }
    }

    /** How many bits of its port a packet must hold to carry the signal, with its check variable. */
    static long end(Signal signal) {
        long end = (long) signal.offset() + signal.bits();
        return signal.checkOffset() == Signal.NO_CHECK ? end : Math.max(end, signal.checkOffset() + 2L);
    }

    /** Whether the current packet carries signals. */
    Expr arePresent() {
        return Objects.requireNonNull(arePresent).get();
    }

    /** The port of the latest packet that did. */
    Var port() {
        return Objects.requireNonNull(port);
    }

    boolean isPort(Var variable) {
        return variable.equals(port);
    }

    /** Whether a packet of the signal's own port carries it. */
    Expr isCarriedByItsPort(Signal signal) {
        if (signal.details().when() != null) {
            return parts.ask(Operation.IS_UPDATED, signal.symbol());
        }
        Expr bytes = VariableLowering.bytesFor(source().startPos() + end(signal));
        return Exprs.binary(Operation.PACKET_LENGTH.of(), Infix.AT_LEAST, bytes);
    }

    /** Has statements run after each port that carries one of the signals. */
    void after(List<Signal> signals, Block statements) {
        signals.stream()
                .map(Signal::port)
                .distinct()
                .forEach(number -> Objects.requireNonNull(ports.get(number)).add(statements));
    }

    /** Finds the port of a packet, and reads it. */
    Block dispatch() {
        if (arePresent == null) {
            return new Block();
        }
        NavigableMap<Long, List<Stmt>> cases = new TreeMap<>();
        ports.forEach((number, body) -> cases.put(
                number,
                List.of(parts.procedure("readPort0x" + Long.toHexString(number), "", List.of(), body)
                        .run())));
        Block read = Block.of(port().set(parts.read(source().port())), new Stmt.Switch(port(), cases));
        return Block.of(arePresent.set(new Expr.UserCondition("SignalSource", source().when())))
                .when(
                        arePresent(),
                        parts.procedure("readSignals", "", List.of(), read).run());
    }

    private Spec.SignalSource source() {
        return Objects.requireNonNull(parts.spec.signalSource());
    }

    /** The lowering reads the formulas in the declaration, in which only this packet's samples are known. */
    private Block decode(Signal signal, Lowering inPacket) {
        Signal.Details details = signal.details();
        int start = source().startPos() + signal.offset();
        List<Expr> checks = new ArrayList<>();
        if (signal.checkOffset() != Signal.NO_CHECK) {
            checks.add(Operation.BITS_DIFFER.of(Exprs.integer(source().startPos() + signal.checkOffset())));
        }
        if (signal.encoding() == Signal.Encoding.ANTIVALENT) {
            checks.add(Operation.BITS_DIFFER.of(Exprs.integer(start)));
        } else if (signal.encoding() == Signal.Encoding.BCD) {
            checks.add(Exprs.binary(bits(signal, start), Infix.AT_MOST, Exprs.whole(9)));
        }
        if (details.valid() != null) {
            checks.add(inPacket.truth(details.valid()).surely());
        }
        Known value =
                details.computed() == null ? Known.always(value(signal, start)) : inPacket.value(details.computed());
        checks.add(value.known());

        Var variable = parts.variable(signal.symbol());
        Expr index = parts.indexOf(signal.symbol());
        Expr observed = variable.type() == ValueType.STRING
                ? Exprs.real(Double.NaN)
                : Arithmetics.as(ValueType.DOUBLE, variable.get());
        Block sample = new Block()
                .either(
                        Exprs.inTurn(checks),
                        Block.of(variable.set(value.value()), Operation.VALID_SAMPLE.perform(index, observed)),
                        Block.of(Operation.INVALID_SAMPLE.perform(index)));
        Expr isMeant = details.when() == null
                ? Exprs.TRUE
                : inPacket.truth(details.when()).surely();
        return new Block()
                .when(Exprs.inTurn(isMeant, VariableLowering.hasBits(source().startPos() + end(signal))), sample);
    }

    private static Expr bits(Signal signal, int start) {
        return (signal.littleEndian() ? Operation.LITTLE_ENDIAN_BITS : Operation.BITS)
                .of(Exprs.integer(start), Exprs.integer(signal.bits()));
    }

    private Expr value(Signal signal, int start) {
        Expr bits = bits(signal, start);
        boolean isReal = signal.symbol().type() == ValueType.DOUBLE;
        Expr raw = switch (signal.encoding()) {
            case BOOLEAN -> Exprs.binary(bits, Infix.NOT_EQUAL, Exprs.whole(0));
            case ANTIVALENT -> Exprs.binary(bits, Infix.EQUAL, Exprs.whole(2));
            case TEXT ->
                Operation.TEXT.of(
                        Exprs.integer(start / Byte.SIZE),
                        Exprs.integer(signal.bits() / Byte.SIZE),
                        parts.read(signal.symbol()));
            case SIGNED -> Operation.SIGNED.of(bits, Exprs.integer(signal.bits()));
            case REAL -> (signal.bits() == Float.SIZE ? Operation.FLOAT_OF_BITS : Operation.REAL_OF_BITS).of(bits);
            case UNSIGNED, BCD -> signal.bits() == Long.SIZE && isReal ? Operation.UNSIGNED_REAL.of(bits) : bits;
        };
        return isReal ? scaled(Exprs.cast(ValueType.DOUBLE, raw), signal.scale(), signal.bias()) : raw;
    }

    /** Whole numbers and one division give the same double as the value written out: 3 * 0.1 would not equal 0.3. */
    private static Expr scaled(Expr raw, BigDecimal scale, BigDecimal bias) {
        int places = Math.max(0, Math.max(scale.scale(), bias.scale()));
        BigInteger divisor = BigInteger.TEN.pow(places);
        BigInteger factor = scale.movePointRight(places).toBigInteger();
        BigInteger offset = bias.movePointRight(places).toBigInteger();
        BigInteger common = divisor.gcd(factor).gcd(offset);
        if (divisor.divide(common).bitLength() > EXACT_DOUBLE_BITS) {
            return linear(raw, scale.doubleValue(), bias.doubleValue());
        }
        Expr whole = linear(
                raw, factor.divide(common).doubleValue(), offset.divide(common).doubleValue());
        return divisor.equals(common)
                ? whole
                : Exprs.binary(
                        whole, Infix.DIVIDE, Exprs.real(divisor.divide(common).doubleValue()));
    }

    private static Expr linear(Expr raw, double factor, double offset) {
        Expr product = factor == 1 ? raw : Exprs.binary(raw, Infix.TIMES, Exprs.real(factor));
        return offset == 0 ? product : Exprs.plus(product, Exprs.real(offset));
    }
}
