package org.vespec.gen.internal.lower;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;

/**
 * What the rules with one {@link Sight} have in common. They are checked in order at the same packets, so the first
 * that needs a key, a past operator or an earlier value steps it, and the others only read it.
 */
final class SharedState {
    final Map<Formula, Truth> past = new HashMap<>();
    final Map<Expression, Remembered> values = new HashMap<>();

    Structure.@Nullable Keys keys;

    /** The key of the current packet. */
    @Nullable
    Var currentKey;

    /** The time since the packet before, of the same key. */
    @Nullable
    Var gap;

    /** A value of other packets, and its place among those that verdicts show, or -1. */
    record Remembered(Known value, int slot) {}
}
