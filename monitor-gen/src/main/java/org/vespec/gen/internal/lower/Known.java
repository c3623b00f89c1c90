package org.vespec.gen.internal.lower;

import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;

/** A value that may be unknown. It is safe to compute even then, and means nothing. */
record Known(Expr value, Expr known) {
    static Known always(Expr value) {
        return new Known(value, Exprs.TRUE);
    }
}
