package org.vespec.runtime.generated;

import org.jspecify.annotations.Nullable;

/** The operators of a {@link NetworkSet}, from which each key gets a network of its own. Immutable. */
public final class Shape {
    enum Kind {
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

    final Kind kind;

    /** The number of an input. */
    final int input;

    final long low;
    final long high;
    final @Nullable Shape left;
    final @Nullable Shape right;
    final boolean negated;

    /** The part to blame if this one is false, or -1 to ask the operands. */
    final int part;

    private Shape(Kind kind, int input, long low, long high, @Nullable Shape left, @Nullable Shape right) {
        this.kind = kind;
        this.input = input;
        this.low = low;
        this.high = high;
        this.left = left;
        this.right = right;
        this.negated = false;
        this.part = -1;
    }

    private Shape(Shape base, boolean negated, int part) {
        this.kind = base.kind;
        this.input = base.input;
        this.low = base.low;
        this.high = base.high;
        this.left = base.left;
        this.right = base.right;
        this.negated = negated;
        this.part = part;
    }

    /** A value that is known as soon as its packet arrives. */
    public static Shape input(int number) {
        return new Shape(Kind.INPUT, number, 0, 0, null, null);
    }

    public static Shape and(Shape left, Shape right) {
        return new Shape(Kind.AND, 0, 0, 0, left, right);
    }

    public static Shape or(Shape left, Shape right) {
        return new Shape(Kind.OR, 0, 0, 0, left, right);
    }

    public static Shape implies(Shape left, Shape right) {
        return new Shape(Kind.IMPLIES, 0, 0, 0, left, right);
    }

    public static Shape iff(Shape left, Shape right) {
        return new Shape(Kind.IFF, 0, 0, 0, left, right);
    }

    public static Shape next(long low, long high, Shape operand) {
        return new Shape(Kind.NEXT, 0, low, high, operand, null);
    }

    public static Shape previous(long low, long high, Shape operand) {
        return new Shape(Kind.PREVIOUS, 0, low, high, operand, null);
    }

    public static Shape until(long low, long high, Shape left, Shape right) {
        return new Shape(Kind.UNTIL, 0, low, high, left, right);
    }

    public static Shape since(long low, long high, Shape left, Shape right) {
        return new Shape(Kind.SINCE, 0, low, high, left, right);
    }

    public Shape not() {
        return new Shape(this, !negated, part);
    }

    /** Every way down from the top through {@code and} and the conclusion of {@code implies} must meet a part. */
    public Shape part(int number) {
        return new Shape(this, negated, number);
    }
}
