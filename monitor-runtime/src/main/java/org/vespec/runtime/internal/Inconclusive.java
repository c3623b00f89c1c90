package org.vespec.runtime.internal;

/** Why checks of a rule were not put to the test. */
public enum Inconclusive {
    /** The source cannot show what the rule asks. */
    SET_ASIDE,
    /** The input is a signal table, and the rule reads frames. */
    READS_FRAMES,
    /** A check began, and the input ended before it was decided. */
    PENDING,
    /** A check rested on an invalid sample, or on a value that did not exist yet. */
    UNKNOWN_VALUE,
    /** A check held only because no packet fell into a window of {@code []} or {@code [*]}. */
    EMPTY_WINDOW,
    /** No packet that the rule saw met its premise. It may have seen none. */
    PREMISE_NEVER_HELD,
    /** The rule has no premise, and saw no packet. */
    NO_PACKET
}
