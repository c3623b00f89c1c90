package org.vespec.gen.internal.lower;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.Crc;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/** What the formulas in a signal's declaration read: the samples and the port data of the current packet alone. */
final class PortLeaves implements Lowering.Leaves {
    final Lowering lowering;

    private final PlanParts parts;

    PortLeaves(PlanParts parts) {
        this.parts = parts;
        lowering = new Lowering(parts).with(this);
    }

    @Override
    public Expr isKnown(Signal signal) {
        return Exprs.and(
                parts.ask(Operation.IS_UPDATED, signal.symbol()), parts.ask(Operation.IS_VALID, signal.symbol()));
    }

    @Override
    public @Nullable Known value(Expression expression) {
        if (expression instanceof Expression.PortSize) {
            return Known.always(size());
        }
        return expression instanceof Expression.PortDigest digest ? digest(digest) : null;
    }

    private Expr firstByte() {
        return Exprs.integer(Objects.requireNonNull(parts.spec.signalSource()).startPos() / Byte.SIZE);
    }

    private Expr size() {
        return Exprs.cast(ValueType.LONG, Exprs.minus(Operation.PACKET_LENGTH.of(), firstByte()));
    }

    private Known digest(Expression.PortDigest digest) {
        Known from = lowering.value(digest.from());
        Known count = lowering.value(digest.count());
        Expr isThere = Exprs.inTurn(
                from.known(),
                count.known(),
                isWithin(from.value(), size()),
                isWithin(count.value(), Exprs.minus(size(), from.value())));
        Expr first = Exprs.plus(Exprs.cast(ValueType.INTEGER, from.value()), firstByte());
        Expr bytes = Exprs.cast(ValueType.INTEGER, count.value());
        Expr value = switch (digest.digest()) {
            case BYTES -> Operation.BITS.of(inBits(first), inBits(bytes));
            case SUM -> Operation.SUM_OF_BYTES.of(first, bytes);
            case XOR -> Operation.XOR_OF_BYTES.of(first, bytes);
            case CRC -> Operation.CRC.on(checksum(Objects.requireNonNull(digest.crc())), first, bytes);
        };
        return new Known(Exprs.choice(isThere, value, Exprs.whole(0)), isThere);
    }

    private Structure checksum(Crc crc) {
        return parts.constantStructure(crc, "crc" + crc.bits(), name -> new Structure.Checksum(name, crc));
    }

    private static Expr isWithin(Expr value, Expr most) {
        Expr isNatural = value instanceof Expr.Literal literal
                ? Exprs.of((Long) literal.value() >= 0)
                : Exprs.binary(value, Infix.AT_LEAST, Exprs.whole(0));
        return Exprs.inTurn(isNatural, Exprs.binary(value, Infix.AT_MOST, most));
    }

    private static Expr inBits(Expr bytes) {
        return Exprs.binary(bytes, Infix.TIMES, Exprs.integer(Byte.SIZE));
    }
}
