package org.vespec.runtime.generated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One operator of a {@link Network}. This class itself is an input, which needs no state. */
class Node {
    final Network network;
    final Shape shape;
    private @Nullable Node parent;
    private boolean isRightOperand;

    Node(Network network, Shape shape) {
        this.network = network;
        this.shape = shape;
    }

    final void attachTo(Node operator, boolean isRight) {
        parent = operator;
        isRightOperand = isRight;
    }

    /** Hands on this operator's value at a position, once. */
    final void publish(int position, boolean value) {
        if (parent == null) {
            network.decided(position, value != shape.negated);
        } else {
            parent.operandDecided(isRightOperand, position, value != shape.negated);
        }
    }

    void operandDecided(boolean isRight, int position, boolean value) {
        throw new IllegalStateException("an input has no operand");
    }

    /** The part that made this operator false at a position. */
    int blame(int position) {
        return shape.part;
    }

    /** Forgets the first positions, renumbers the rest from 0, and makes room for {@code capacity} of them. */
    void slide(int dropped, int capacity) {}

    /** Does that to an array with a byte for each position; new positions hold 0. */
    static byte[] slid(byte[] values, int dropped, int capacity) {
        byte[] result = values.length == capacity ? values : new byte[capacity];
        System.arraycopy(values, dropped, result, 0, values.length - dropped);
        Arrays.fill(result, values.length - dropped, capacity, (byte) 0);
        return result;
    }

    /** Forgets all positions but these, which rise, and renumbers them from 0. */
    void retain(int[] kept) {}

    static void retain(byte[] values, int[] kept) {
        for (int position = 0; position < kept.length; position++) {
            values[position] = values[kept[position]];
        }
        Arrays.fill(values, kept.length, values.length, (byte) 0);
    }

    final boolean hasTemporalAbove() {
        return parent != null && (parent instanceof TemporalNode || parent.hasTemporalAbove());
    }
}
