package org.vespec.lang.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code require} rule says. Its formulas have no temporal operator. Times are nanoseconds, below 2^62, or
 * {@link #NONE} where a clause may be left out and was.
 */
public sealed interface Sentence extends Claim {
    long NONE = -1;

    /**
     * One of the four sentences that forbid a stretch.
     *
     * @param premise the A of {@code while A then B}; true for the others
     * @param condition B, as written
     * @param tolerance a stretch may last this long; with {@link #NONE} even an instant is a violation
     */
    record Invariant(Wording wording, Formula premise, Formula condition, long tolerance) implements Sentence {
        /** The condition whose stretches are violations. */
        public Formula forbidden() {
            return switch (wording) {
                case NEVER -> condition;
                case ALWAYS, EVERY -> new Formula.Not(condition);
                case WHILE -> new Formula.And(List.of(premise, new Formula.Not(condition)));
            };
        }

        @Override
        public List<Formula> formulas() {
            return wording == Wording.WHILE ? List.of(premise, condition) : List.of(condition);
        }
    }

    /** The ways to write an {@link Invariant}. */
    enum Wording {
        NEVER,
        ALWAYS,
        WHILE,
        EVERY
    }

    /** {@code V goes a -> b -> c}: the value is a whole number, and no arrow stands twice. */
    record Goes(Expression value, List<Arrow> arrows) implements Sentence {
        @Override
        public List<Formula> formulas() {
            return List.of(
                    new Formula.Atom(new Expression.Change(Expression.Edge.CHANGED, value, Formula.Literal.TRUE)));
        }
    }

    /** A change that is allowed. */
    record Arrow(Expression.Numeral from, Expression.Numeral to) {}

    /**
     * {@code when trigger for hold then steps unless X}. Only the steps and X hold {@link Expression.Initial}.
     *
     * @param hold {@link #NONE} without {@code for}
     */
    record Response(
            Formula trigger,
            long hold,
            List<Step> steps,
            @Nullable Formula unless) implements Sentence {
        @Override
        public List<Formula> formulas() {
            List<Formula> all = new ArrayList<>(List.of(trigger));
            for (Step step : steps) {
                all.add(step.condition());
                if (step.until() != null) {
                    all.add(step.until());
                }
            }
            if (unless != null) {
                all.add(unless);
            }
            return all;
        }
    }

    /** {@code condition after D within D for hold}, or {@code until}, as written: any time may be {@link #NONE}. */
    record Step(
            Formula condition,
            long after,
            long within,
            long hold,
            @Nullable Formula until) {
        /** From the step's start to the first moment at which it can be met. */
        public long earliest() {
            return Math.max(after, 0);
        }

        /** To the last such moment; never before {@link #earliest}. */
        public long latest() {
            return within == NONE ? earliest() : within;
        }
    }
}
