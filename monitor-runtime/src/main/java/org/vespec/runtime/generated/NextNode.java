package org.vespec.runtime.generated;

/** {@code o[low, high] f}. */
final class NextNode extends TemporalNode {
    NextNode(Network network, Shape shape) {
        super(network, shape);
    }

    @Override
    void arrived(int position) {
        if (isOpen(position - 1) && !followsInTime(position)) {
            decide(position - 1, false);
        }
    }

    @Override
    void operandDecided(boolean isRight, int position, boolean value) {
        if (isOpen(position - 1)) {
            // The operand may be decided at a new position before this operator has checked the gap to it.
            decide(position - 1, value && followsInTime(position));
        }
    }

    @Override
    void expire(int position) {
        if (position == network.size - 1) {
            decide(position, false);
        }
    }

    @Override
    boolean needs(int position) {
        return isOpen(position) || isOpen(position - 1);
    }
}
