package org.vespec.gen.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.model.Property;

/**
 * What a back end needs of one rule, besides the code that {@link Plan#step} reaches.
 *
 * @param keys null if the only key is 0
 * @param expire takes the key whose timer is due; null if the rule sets no timer
 * @param handlers null if it has none
 * @param pending the number of undecided origins; it reads no state that is kept for each key
 * @param shown indexes into {@link Plan#shown} of what a verdict shows
 */
public record RulePlan(
        Structure.Rule rule,
        Property property,
        Form form,
        Structure.@Nullable Keys keys,
        @Nullable Procedure expire,
        @Nullable Procedure handlers,
        Expr pending,
        List<Failure> failures,
        List<Integer> shown,
        Facts facts) {

    /** How the rule is monitored. */
    public enum Form {
        /** A rule without {@code each}. */
        AUTOMATON,
        /** It looks only at the present and the past. */
        IMMEDIATE,
        /** It looks ahead to the next packet only, so each key has at most one open origin. */
        NEXT,
        /** It waits on one operator, with a queue of open origins. */
        WAITING,
        /** Any other formula. */
        NETWORK,
        /** A {@code require} rule. */
        SENTENCE
    }

    /**
     * A way in which the rule can be violated.
     *
     * @param subformula the part's place in a walk of the rule's formula from left to right, the whole being 0. It
     *     stays the same while that formula does.
     * @param part the part to blame, as VeSpec text
     * @param isDeadline whether the time decides it, and not a packet that the rule sees
     */
    public record Failure(int subformula, String part, String reason, boolean isDeadline) {}

    /**
     * What summaries need to know of the rule.
     *
     * @param heading the rule as it is written, on one line
     * @param finestBound the smallest end of a time bound that is above 1 ns, or {@code Long.MAX_VALUE}
     * @param libraryVariables the imported variables that it reads
     * @param neededToFail those of them that must be true at some packet for it ever to be violated
     */
    public record Facts(
            String heading,
            boolean needsTimes,
            long finestBound,
            boolean hasPremise,
            boolean asksForNextPacket,
            boolean readsFrames,
            List<String> libraryVariables,
            List<String> neededToFail) {}
}
