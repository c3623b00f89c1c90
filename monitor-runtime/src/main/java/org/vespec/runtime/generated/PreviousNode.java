package org.vespec.runtime.generated;

/** {@code (*)[low, high] f}, where f looks into the future. */
final class PreviousNode extends TemporalNode {
    private static final byte UNKNOWN = 0;
    private static final byte FALSE = 1;
    private static final byte TRUE = 2;

    private byte[] operand = {};

    PreviousNode(Network network, Shape shape) {
        super(network, shape);
    }

    @Override
    void arrived(int position) {
        // The network never drops its newest position, so a new one is 0 only if it is the very first.
        if (position == 0) {
            decide(position, false);
        } else if (isOpen(position) && (operand[position - 1] != UNKNOWN || !followsInTime(position))) {
            decideFromOperand(position);
        }
    }

    @Override
    void operandDecided(boolean isRight, int position, boolean value) {
        operand[position] = value ? TRUE : FALSE;
        if (isOpen(position + 1)) {
            decideFromOperand(position + 1);
        }
    }

    private void decideFromOperand(int position) {
        decide(position, operand[position - 1] == TRUE && followsInTime(position));
    }

    @Override
    void slide(int dropped, int capacity) {
        super.slide(dropped, capacity);
        operand = slid(operand, dropped, capacity);
    }

    @Override
    boolean needs(int position) {
        return isOpen(position) || isOpen(position + 1);
    }

    @Override
    void retain(int[] kept) {
        super.retain(kept);
        retain(operand, kept);
    }
}
