package org.vespec.gen.internal.plan;

import java.util.List;
import org.vespec.lang.internal.model.Interval;

/**
 * The operators of a {@link Structure.Network}, as a tree over two-valued inputs.
 *
 * @param input the number of an input, else 0
 * @param text the part of the formula that an input stands for, else empty
 * @param bound of a temporal operator
 * @param failure {@link #ASK_OPERANDS}, or the first of three failures of the rule, for when this part is false: at the
 *     origin's own packet, by a later packet, and by the time. Every way down from the top, through a conjunction or
 *     the conclusion of an implication, meets one.
 */
public record Circuit(
        Gate gate, int input, String text, Interval bound, List<Circuit> operands, boolean negated, int failure) {
    public static final int ASK_OPERANDS = -1;

    /** NEXT and PREVIOUS have one operand, an input has none, and the others have two. */
    public enum Gate {
        INPUT,
        AND,
        OR,
        IMPLIES,
        IFF,
        NEXT,
        PREVIOUS,
        UNTIL,
        SINCE
    }

    public static Circuit input(int number, String text) {
        return new Circuit(Gate.INPUT, number, text, Interval.ALL, List.of(), false, ASK_OPERANDS);
    }

    public static Circuit of(Gate gate, Interval bound, Circuit... operands) {
        return new Circuit(gate, 0, "", bound, List.of(operands), false, ASK_OPERANDS);
    }

    public Circuit not() {
        return new Circuit(gate, input, text, bound, operands, !negated, failure);
    }

    public Circuit blamedAs(int firstFailure) {
        return new Circuit(gate, input, text, bound, operands, negated, firstFailure);
    }
}
