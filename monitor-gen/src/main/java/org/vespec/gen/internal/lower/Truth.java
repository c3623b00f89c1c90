package org.vespec.gen.internal.lower;

import java.util.List;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;

/**
 * A value of Kleene's three-valued logic, as two conditions: true if {@code surely}, false unless {@code possibly}, and
 * otherwise unknown. Where nothing can be unknown the two are equal, and cost no more than one.
 */
record Truth(Expr surely, Expr possibly) {
    static final Truth TRUE = of(Exprs.TRUE);
    static final Truth FALSE = of(Exprs.FALSE);
    static final Truth UNKNOWN = new Truth(Exprs.FALSE, Exprs.TRUE);

    static Truth of(Expr condition) {
        return new Truth(condition, condition);
    }

    static Truth of(Known condition) {
        return new Truth(
                Exprs.and(condition.known(), condition.value()),
                Exprs.or(Exprs.not(condition.known()), condition.value()));
    }

    static Truth all(List<Truth> operands) {
        return new Truth(
                Exprs.and(operands.stream().map(Truth::surely).toList()),
                Exprs.and(operands.stream().map(Truth::possibly).toList()));
    }

    static Truth any(List<Truth> operands) {
        return new Truth(
                Exprs.or(operands.stream().map(Truth::surely).toList()),
                Exprs.or(operands.stream().map(Truth::possibly).toList()));
    }

    boolean isTwoValued() {
        return surely.equals(possibly);
    }

    Expr isFalse() {
        return Exprs.not(possibly);
    }

    Expr isKnown() {
        return isTwoValued() ? Exprs.TRUE : Exprs.or(surely, isFalse());
    }

    /** One of the two conditions. */
    Expr rail(boolean sure) {
        return sure ? surely : possibly;
    }

    Truth not() {
        return new Truth(Exprs.not(possibly), Exprs.not(surely));
    }

    Truth and(Truth other) {
        return all(List.of(this, other));
    }

    Truth or(Truth other) {
        return any(List.of(this, other));
    }

    Truth iff(Truth other) {
        return of(new Known(Exprs.binary(surely, Infix.EQUAL, other.surely), Exprs.and(isKnown(), other.isKnown())));
    }

    /** Fixes the value under a name. */
    Truth let(Block block, String name) {
        return isTwoValued()
                ? of(block.let(name, surely))
                : new Truth(block.let(name + "Surely", surely), block.let(name + "Possibly", possibly));
    }
}
