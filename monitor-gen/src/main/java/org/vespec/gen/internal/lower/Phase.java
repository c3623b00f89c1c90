package org.vespec.gen.internal.lower;

import java.util.Locale;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;

/**
 * A stage that every check of a {@code when} sentence goes through. It is equally long for all, so its checks fall due
 * in the order of its queue.
 *
 * @param step counted from 0
 * @param length from the moment at which a check enters it; for UNTIL, which has no end, 0
 * @param wanted the step's condition, as it is held
 * @param release the condition after {@code until}; else false
 */
record Phase(Phase.Kind kind, int step, long length, Truth wanted, Truth release, Records checks) {
    static final String ORIGIN = "origin";
    static final String ORIGIN_TIME = "originTime";

    /** When the phase is over; for UNTIL, when it began. */
    static final String DUE = "due";

    /** An unknown value may have decided the check already. The opposite outcome is then no verdict. */
    static final String MAY_HAVE_PASSED = "mayHavePassed";

    static final String MAY_HAVE_FAILED = "mayHaveFailed";

    enum Kind {
        /** {@code after D1}. */
        PAUSED,
        /** {@code B within D2}. */
        WAITING,
        /** {@code for H}. */
        HOLDING,
        /** {@code until C}. */
        UNTIL
    }

    /** Such as "Waiting2". */
    String name() {
        return PlanParts.capitalised(kind.name().toLowerCase(Locale.ROOT)) + (step + 1);
    }

    /** The first moment at which the time alone changes something here. */
    Expr firstDue() {
        return Exprs.choice(checks.hasAny(), checks.oldest(DUE), Timeouts.NEVER);
    }

    boolean has(String field) {
        return checks.queue().fields().contains(field);
    }
}
