package org.vespec.runtime.generated;

/** And, or, implies, iff. It is decided as soon as the operands that are known fix its value. */
final class ConnectiveNode extends Node {
    /** Sets of rows of a truth table, in which row {@code 2 * left + right} is that bit. */
    private static final int LEFT_TRUE = 0b1100;

    private static final int RIGHT_TRUE = 0b1010;
    private static final int ALL = 0b1111;

    private final Node left;
    private final Node right;
    private final int trueRows;

    /** For each position, the rows that the known operands rule out. */
    private byte[] excluded = {};

    ConnectiveNode(Network network, Shape shape, Node left, Node right) {
        super(network, shape);
        this.left = left;
        this.right = right;
        this.trueRows = ALL
                & switch (shape.kind) {
                    case AND -> LEFT_TRUE & RIGHT_TRUE;
                    case OR -> LEFT_TRUE | RIGHT_TRUE;
                    case IMPLIES -> ~LEFT_TRUE | RIGHT_TRUE;
                    default -> ~(LEFT_TRUE ^ RIGHT_TRUE);
                };
    }

    @Override
    void operandDecided(boolean isRight, int position, boolean value) {
        int operandTrue = isRight ? RIGHT_TRUE : LEFT_TRUE;
        int before = ALL & ~excluded[position];
        int rows = before & (value ? operandTrue : ~operandTrue);
        excluded[position] = (byte) ~rows;
        if (isFixed(rows) && !isFixed(before)) {
            publish(position, (rows & trueRows) != 0);
        }
    }

    private boolean isFixed(int rows) {
        return (rows & trueRows) == 0 || (rows & ~trueRows) == 0;
    }

    @Override
    int blame(int position) {
        if (shape.part >= 0) {
            return shape.part;
        }
        boolean leftFalse = (~excluded[position] & LEFT_TRUE) == 0;
        return (leftFalse ? left : right).blame(position);
    }

    @Override
    void slide(int dropped, int capacity) {
        excluded = slid(excluded, dropped, capacity);
    }

    @Override
    void retain(int[] kept) {
        retain(excluded, kept);
    }
}
