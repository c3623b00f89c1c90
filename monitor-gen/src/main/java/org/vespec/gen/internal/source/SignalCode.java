package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.runtime.generated.Numbers;

/** A method for each port: it decodes the port's signals, and does whatever depends on them alone. */
final class SignalCode {
    private static final int EXACT_DOUBLE_BITS = 53;

    private final Context context;
    private final NavigableMap<Long, List<CodeBlock>> ports = new TreeMap<>();

    SignalCode(Context context, List<Signal> decoded) {
        this.context = context;
        for (Signal signal : decoded) {
            ports.computeIfAbsent(signal.port(), port -> new ArrayList<>()).add(decode(signal));
        }
    }

    /** A call to one of the monitor's methods that take a signal's index. */
    static Condition ask(String question, Symbol signal, Context context) {
        return Condition.simple("$L($L)", question, context.slots().of(signal));
    }

    static boolean canBeInvalid(Signal signal) {
        return signal.checkOffset() != Signal.NO_CHECK
                || signal.encoding() == Signal.Encoding.ANTIVALENT
                || signal.encoding() == Signal.Encoding.BCD;
    }

    /** How many bits of its port a packet must hold to carry the signal, with its check variable. */
    static long end(Signal signal) {
        long end = (long) signal.offset() + signal.bits();
        return signal.checkOffset() == Signal.NO_CHECK ? end : Math.max(end, signal.checkOffset() + 2L);
    }

    /** Has a statement run after each port that carries one of the signals. */
    void after(List<Signal> signals, CodeBlock statement) {
        signals.stream()
                .map(Signal::port)
                .distinct()
                .forEach(port -> Objects.requireNonNull(ports.get(port)).add(statement));
    }

    /** The statements that find the port of a packet and run its method. */
    List<CodeBlock> dispatch() {
        if (ports.isEmpty()) {
            return List.of();
        }
        Members members = context.members();
        NavigableMap<Long, CodeBlock> calls = new TreeMap<>();
        ports.forEach((port, statements) -> {
            String name = "Port0x" + Long.toHexString(port);
            calls.put(port, members.method("read", name, members.sequence("read", name, statements)));
        });
        Symbol port = source().port();
        Members.Choice choice =
                new Members.Choice("port", context.names().of(port), port.type() != ValueType.INTEGER, TypeName.VOID);
        CodeBlock call = members.method("read", "Signals", members.choose(choice, calls));
        return List.of(context.userCode().test("SignalSource", source().when()).guard(Members.statement("$L", call)));
    }

    private Spec.SignalSource source() {
        return Objects.requireNonNull(context.spec().signalSource());
    }

    private CodeBlock decode(Signal signal) {
        int start = source().startPos() + signal.offset();
        List<Condition> checks = new ArrayList<>();
        if (signal.checkOffset() != Signal.NO_CHECK) {
            int check = source().startPos() + signal.checkOffset();
            checks.add(Condition.simple("bitsDiffer($L)", check));
        }
        if (signal.encoding() == Signal.Encoding.ANTIVALENT) {
            checks.add(Condition.simple("bitsDiffer($L)", start));
        } else if (signal.encoding() == Signal.Encoding.BCD) {
            checks.add(Condition.compound("bits($L, $L) <= 9", start, signal.bits()));
        }
        String name = context.names().of(signal.symbol());
        int index = context.slots().of(signal.symbol());
        CodeBlock sample = CodeBlock.builder()
                .add(Members.statement("$N = $L", name, value(signal, start)))
                .add(Members.statement(
                        "validSample($L, $L)",
                        index,
                        asReal(name, signal.symbol().type())))
                .build();
        if (!checks.isEmpty()) {
            sample = CodeBlock.builder()
                    .beginControlFlow("if ($L)", Condition.inTurn(checks).code())
                    .add(sample)
                    .nextControlFlow("else")
                    .add(Members.statement("invalidSample($L)", index))
                    .endControlFlow()
                    .build();
        }
        return VariableCode.hasBits(source().startPos() + end(signal)).guard(sample);
    }

    private static CodeBlock asReal(String name, ValueType type) {
        return switch (type) {
            case BOOLEAN -> CodeBlock.of("bit($N, 0)", name);
            case STRING -> CodeBlock.of("$T.NaN", Double.class);
            case UNSIGNED_LONG -> CodeBlock.of("$T.unsignedReal($N)", Numbers.class, name);
            default -> CodeBlock.of("$N", name);
        };
    }

    private CodeBlock value(Signal signal, int start) {
        CodeBlock bits =
                CodeBlock.of(signal.littleEndian() ? "littleEndianBits($L, $L)" : "bits($L, $L)", start, signal.bits());
        ValueType type = signal.symbol().type();
        CodeBlock raw = switch (signal.encoding()) {
            case BOOLEAN -> CodeBlock.of("$L != 0", bits);
            case ANTIVALENT -> CodeBlock.of("$L == 2", bits);
            case TEXT ->
                CodeBlock.of(
                        "text($L, $L, $N)",
                        start / Byte.SIZE,
                        signal.bits() / Byte.SIZE,
                        context.names().of(signal.symbol()));
            case SIGNED -> CodeBlock.of("$T.signed($L, $L)", Numbers.class, bits, signal.bits());
            case REAL ->
                signal.bits() == Float.SIZE
                        ? CodeBlock.of("$T.intBitsToFloat((int) $L)", Float.class, bits)
                        : CodeBlock.of("$T.longBitsToDouble($L)", Double.class, bits);
            case UNSIGNED, BCD ->
                signal.bits() == Long.SIZE && type == ValueType.DOUBLE
                        ? CodeBlock.of("$T.unsignedReal($L)", Numbers.class, bits)
                        : bits;
        };
        if (type == ValueType.DOUBLE) {
            return scaled(raw, signal.scale(), signal.bias());
        }
        return type == ValueType.INTEGER ? CodeBlock.of("(int) $L", raw) : raw;
    }

    /** Whole numbers and one division give the same double as the value written out: 3 * 0.1 would not equal 0.3. */
    private static CodeBlock scaled(CodeBlock raw, BigDecimal scale, BigDecimal bias) {
        int places = Math.max(0, Math.max(scale.scale(), bias.scale()));
        BigInteger divisor = BigInteger.TEN.pow(places);
        BigInteger factor = scale.movePointRight(places).toBigInteger();
        BigInteger offset = bias.movePointRight(places).toBigInteger();
        BigInteger common = divisor.gcd(factor).gcd(offset);
        if (divisor.divide(common).bitLength() > EXACT_DOUBLE_BITS) {
            return linear(raw, scale.doubleValue(), bias.doubleValue());
        }
        CodeBlock whole = linear(
                raw, factor.divide(common).doubleValue(), offset.divide(common).doubleValue());
        return divisor.equals(common)
                ? whole
                : CodeBlock.of(
                        offset.signum() == 0 ? "$L / $L" : "($L) / $L",
                        whole,
                        divisor.divide(common).doubleValue());
    }

    private static CodeBlock linear(CodeBlock raw, double factor, double offset) {
        CodeBlock product = factor == 1 ? raw : CodeBlock.of("$L * $L", raw, factor);
        return offset == 0 ? product : CodeBlock.of("$L + $L", product, offset);
    }
}
