package org.vespec.runtime.generated;

/**
 * {@code f U[low, high] g} and its mirror {@code f S[low, high] g}, on operands that may be decided late.
 *
 * <p>An origin is true once a witness in its window has g true, with f true from the origin up to the witness. It is
 * false once no position can still become such a witness. Each decision of an operand settles a range of origins that
 * a few look-ups find, so the work does not grow with the window.
 *
 * <p>The code is written for {@code U}, in which witnesses lie ahead of their origin. For {@code S} it runs on negated
 * positions and times; such a mirrored position is called a place. The place {@link #end} stands for all beyond the
 * network: packets to come for {@code U}, and dropped ones for {@code S}.
 */
final class SpanNode extends TemporalNode {
    private static final int WITNESS = 0;
    private static final int REACHING = 1;
    private static final int BEYOND = 2;

    private final boolean forward;
    private final int direction;
    private final PositionSet leftNotTrue = new PositionSet();
    private final PositionSet leftFalse = new PositionSet();
    private final PositionSet rightTrue = new PositionSet();
    private final PositionSet rightNotFalse = new PositionSet();

    /** Where each of the three searches by time last ended. They move on by little from packet to packet. */
    private final int[] guesses = new int[3];

    /** For {@code S[low, inf]}: a dropped position is a witness, with f true on the dropped ones after it. */
    private boolean witnessAtEnd;

    SpanNode(Network network, Shape shape) {
        super(network, shape);
        forward = shape.kind == Shape.Kind.UNTIL;
        direction = forward ? 1 : -1;
    }

    @Override
    void append(int position, boolean isWanted) {
        super.append(position, isWanted);
        leftNotTrue.add(position);
        rightNotFalse.add(position);
    }

    @Override
    void arrived(int position) {
        if (!forward && isOpen(position) && isHopeless(-position)) {
            decide(position, false);
        }
    }

    @Override
    void expire(int position) {
        if (isHopeless(position)) {
            decide(position, false);
        }
    }

    @Override
    void operandDecided(boolean isRight, int position, boolean value) {
        int place = direction * position;
        if (isRight && value) {
            rightTrue.add(position);
            proveFromWitness(place);
        } else if (isRight) {
            rightNotFalse.remove(position);
            refuteAroundWitness(place);
        } else if (value) {
            leftNotTrue.remove(position);
            proveAcross(place);
        } else {
            leftFalse.add(position);
            refuteUpTo(place);
        }
    }

    private void proveFromWitness(int witness) {
        int origin = ahead(open, Math.max(behind(leftNotTrue, witness - 1) + 1, firstOriginReaching(witness)));
        while (origin <= witness && time(witness) - time(origin) >= shape.low) {
            origin = settle(origin, true);
        }
    }

    /** f has become true at a place, which joins the origins up to it with the witnesses beyond it. */
    private void proveAcross(int place) {
        int reach = ahead(leftNotTrue, place);
        if (!isProven(ahead(rightTrue, place + 1), reach)) {
            return;
        }
        int origin = ahead(open, behind(leftNotTrue, place) + 1);
        while (origin <= place) {
            int witness = ahead(rightTrue, Math.max(firstWitness(origin), place + 1));
            if (!isProven(witness, reach)) {
                return;
            }
            boolean inWindow = witness == end() || time(witness) - time(origin) <= shape.high;
            origin = inWindow ? settle(origin, true) : ahead(open, firstOriginReaching(witness));
        }
    }

    private boolean isProven(int witness, int reach) {
        return witness <= reach && (witness != end() || witnessAtEnd);
    }

    /** The origins that counted on this witness now share the next one; it is too far for the first few of them. */
    private void refuteAroundWitness(int witness) {
        int origin = ahead(open, firstOriginBeyond(behind(rightNotFalse, witness)));
        while (origin <= witness && isHopeless(origin)) {
            origin = settle(origin, false);
        }
    }

    /** f is false at a place, which ends every origin that has no possible witness up to there. */
    private void refuteUpTo(int place) {
        int origin = ahead(open, firstOriginBeyond(behind(rightNotFalse, place)));
        while (origin <= place) {
            origin = settle(origin, false);
        }
    }

    private boolean isHopeless(int origin) {
        int witness = ahead(rightNotFalse, firstWitness(origin));
        if (witness > ahead(leftFalse, origin)) {
            return true;
        }
        if (witness != end()) {
            return time(witness) - time(origin) > shape.high;
        }
        return forward ? network.now - time(origin) > shape.high : !witnessAtEnd;
    }

    /** Decides an origin, and returns the next open one. */
    private int settle(int origin, boolean value) {
        decide(direction * origin, value);
        return ahead(open, origin + 1);
    }

    /** The first place that is far enough from an origin to be its witness. */
    private int firstWitness(int origin) {
        return shape.low == 0 ? origin : firstAtOrAfter(time(origin), shape.low, WITNESS);
    }

    /** The first origin that a witness is not too far for. */
    private int firstOriginReaching(int witness) {
        return shape.high == Long.MAX_VALUE ? start() : firstAtOrAfter(time(witness), -shape.high, REACHING);
    }

    /** The first origin whose window begins beyond a place. */
    private int firstOriginBeyond(int place) {
        return shape.low == 0 || place < start() ? place + 1 : firstAtOrAfter(time(place), 1 - shape.low, BEYOND);
    }

    private int firstAtOrAfter(long time, long offset, int search) {
        // Backwards, the first place at or after a mirrored time is the last position at or before the true time.
        long wanted = direction * time;
        long shift = forward ? offset : 1 - offset;
        boolean beyondAll = shift > 0 && wanted + shift < 0;
        guesses[search] = beyondAll ? network.size : network.firstAtOrAfter(wanted + shift, guesses[search]);
        return forward ? guesses[search] : 1 - guesses[search];
    }

    private long time(int place) {
        return direction * network.times[direction * place];
    }

    private int start() {
        return forward ? 0 : 1 - network.size;
    }

    private int end() {
        return forward ? network.size : 1;
    }

    /** The first member at or beyond a place, or the end. */
    private int ahead(PositionSet set, int place) {
        return forward ? set.next(place, network.size) : -set.previous(-place);
    }

    /** The last member at or before a place, or the place before the start. */
    private int behind(PositionSet set, int place) {
        return forward ? set.previous(place) : -set.next(-place, network.size);
    }

    @Override
    int oldestNeeded() {
        int oldestOrigin = Math.min(super.oldestNeeded(), network.size - 1);
        if (forward) {
            return oldestOrigin;
        }
        // Without an upper bound, all that lies beyond the lower one is summed up in witnessAtEnd.
        long reach = shape.high == Long.MAX_VALUE ? shape.low - 1 : shape.high;
        return Math.min(oldestOrigin, network.firstAtOrAfter(network.times[oldestOrigin] - reach, 0));
    }

    @Override
    void slide(int dropped, int capacity) {
        if (!forward && shape.high == Long.MAX_VALUE && dropped > 0) {
            int witness = rightTrue.previous(dropped - 1);
            witnessAtEnd = (witness >= 0 || witnessAtEnd) && witness >= leftFalse.previous(dropped - 1);
        }
        super.slide(dropped, capacity);
        leftNotTrue.slide(dropped, capacity);
        leftFalse.slide(dropped, capacity);
        rightTrue.slide(dropped, capacity);
        rightNotFalse.slide(dropped, capacity);
        for (int search = 0; search < guesses.length; search++) {
            guesses[search] = Math.max(0, guesses[search] - dropped);
        }
    }

    @Override
    boolean needs(int position) {
        if (!forward) {
            boolean counts = leftNotTrue.contains(position) || rightNotFalse.contains(position);
            return position >= oldestNeeded() || counts && shape.high == Long.MAX_VALUE;
        }
        if (open.previous(position) < 0) {
            return false;
        }
        if (isOpen(position) || leftNotTrue.contains(position)) {
            return true;
        }
        if (!rightNotFalse.contains(position)) {
            return false;
        }
        int origin = open.previous(firstOriginBeyond(position) - 1);
        return origin >= 0 && time(position) - time(origin) <= shape.high;
    }

    @Override
    void retain(int[] kept) {
        super.retain(kept);
        leftNotTrue.retain(kept);
        leftFalse.retain(kept);
        rightTrue.retain(kept);
        rightNotFalse.retain(kept);
    }
}
