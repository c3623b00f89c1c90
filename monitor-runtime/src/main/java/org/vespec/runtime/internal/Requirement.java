package org.vespec.runtime.internal;

import java.util.List;

/** What summaries and reports say of a {@code require} rule, besides what they say of any rule. */
public interface Requirement extends RuleDetails {
    /** The kinds of sentence. */
    enum Kind {
        /** {@code always}, {@code never}, {@code while} and {@code every}. */
        STRETCH,
        /** {@code goes}. */
        TRANSITIONS,
        /** {@code when}. */
        CHECKS
    }

    /**
     * How close the train came to a time limit, in nanoseconds.
     *
     * @param step of a {@code when} sentence, from 1; 0 for {@code tolerate} and {@code every}
     * @param slowest the longest that the step took to be met, or the longest stretch that was tolerated; -1 if none
     */
    record Margin(int step, long slowest, long limit) {}

    Kind kind();

    /** Checks that passed or failed: those of {@code when}, the changes of {@code goes}, and else the packets seen. */
    long checks();

    /** Checks that ended with no verdict, because of {@code unless} or an unknown value. */
    long dropped();

    /** Whether the trigger of a {@code when} sentence held from the rule's first packet, where it starts no check. */
    boolean wasTrueFromStart();

    /** One for each step with {@code within}, or for the time after {@code tolerate} or {@code every}. */
    List<Margin> margins();

    /** The violation that the listener is being told of. Allocates. */
    Breach breach();
}
