package org.vespec.gen.internal.lower;

import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.lang.internal.model.ValueType;

/** Numbers and Booleans of any type as the whole numbers that a queue holds. */
final class StoredBits {
    private StoredBits() {}

    static Expr of(Expr value) {
        return isReal(value.type())
                ? Operation.BITS_OF_REAL.of(Exprs.cast(ValueType.DOUBLE, value))
                : Exprs.cast(ValueType.LONG, value);
    }

    static Expr as(ValueType type, Expr bits) {
        if (type == ValueType.BOOLEAN) {
            return Exprs.binary(bits, Infix.NOT_EQUAL, Exprs.whole(0));
        }
        return Exprs.cast(type, isReal(type) ? Operation.REAL_OF_BITS.of(bits) : bits);
    }

    static boolean isReal(ValueType type) {
        return type == ValueType.FLOAT || type == ValueType.DOUBLE;
    }
}
