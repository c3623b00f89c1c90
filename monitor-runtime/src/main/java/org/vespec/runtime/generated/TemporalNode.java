package org.vespec.runtime.generated;

import java.util.Arrays;

/** An operator whose value at one position depends on other positions. */
abstract class TemporalNode extends Node {
    /** The positions at which its value is not yet decided. */
    final PositionSet open = new PositionSet();

    /** If not, its value is wanted only at origins. */
    boolean isUnderTemporal;

    /** Every open position before this one has passed its deadline, and waits for operands only. */
    private int expiredBelow;

    TemporalNode(Network network, Shape shape) {
        super(network, shape);
    }

    /** Takes note of a new position. Nothing may be decided here. */
    void append(int position, boolean isWanted) {
        if (isWanted) {
            open.add(position);
        }
    }

    /** Decides what the time of a new position decides. */
    abstract void arrived(int position);

    /** Decides what it can of an open position that no further packet can fall into the window of. */
    void expire(int position) {}

    /** The oldest position that this operator may still look at. */
    int oldestNeeded() {
        return open.next(0, network.size);
    }

    /** Whether leaving a position out, which is not the newest, could change what this operator decides. */
    abstract boolean needs(int position);

    final boolean hasDeadline() {
        return (shape.kind == Shape.Kind.NEXT || shape.kind == Shape.Kind.UNTIL) && shape.high != Long.MAX_VALUE;
    }

    final long deadline() {
        int first = open.next(expiredBelow, network.size);
        return first == network.size ? Long.MAX_VALUE : Numbers.later(network.times[first], shape.high);
    }

    final void passDeadlines() {
        while (network.now > deadline()) {
            int position = open.next(expiredBelow, network.size);
            expiredBelow = position + 1;
            expire(position);
        }
    }

    final boolean isOpen(int position) {
        return position >= 0 && position < network.size && open.contains(position);
    }

    final void decide(int position, boolean value) {
        open.remove(position);
        publish(position, value);
    }

    /** Whether the gap between a position and the one before it lies within the bound. */
    final boolean followsInTime(int position) {
        long gap = network.times[position] - network.times[position - 1];
        return gap >= shape.low && gap <= shape.high;
    }

    @Override
    void slide(int dropped, int capacity) {
        open.slide(dropped, capacity);
        expiredBelow = Math.max(0, expiredBelow - dropped);
    }

    @Override
    void retain(int[] kept) {
        open.retain(kept);
        int found = Arrays.binarySearch(kept, expiredBelow);
        expiredBelow = found < 0 ? ~found : found;
    }
}
