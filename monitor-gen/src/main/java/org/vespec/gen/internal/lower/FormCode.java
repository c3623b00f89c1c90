package org.vespec.gen.internal.lower;

import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;

/**
 * What the form of a rule adds to the steps of its state.
 *
 * @param check runs after {@link RuleBuilder#steps}, at each packet that the rule sees
 * @param expire takes a key whose timer is due; null if the rule sets no timer
 * @param pending the number of undecided origins, of all keys
 * @param passDeadlines for a rule that sees every packet, and so needs no timer: runs first, and when the time moves on
 */
record FormCode(RulePlan.Form form, Block check, @Nullable Procedure expire, Expr pending, Block passDeadlines) {
    FormCode(RulePlan.Form form, Block check, @Nullable Procedure expire, Expr pending) {
        this(form, check, expire, pending, new Block());
    }
}
