package org.vespec.gen.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.ValueType;

/**
 * A typed value. Arithmetic is Java's: whole numbers wrap around, a shift takes its distance modulo the width, and a
 * cast of a real to a whole number saturates. UNSIGNED_LONG computes as LONG. Build them with {@link Exprs}.
 */
public sealed interface Expr {
    ValueType type();

    /** The expressions directly below this one. */
    default List<Expr> operands() {
        return List.of();
    }

    /**
     * A written value.
     *
     * @param value a Boolean, a Long, a Double or a String
     * @param label what it stands for, such as a signal's name or "300ms"; may be empty
     */
    record Literal(@Override ValueType type, Object value, String label) implements Expr {}

    /** The value of a variable; for the current key if it has one for each. */
    record Load(Var variable) implements Expr {
        @Override
        public ValueType type() {
            return variable.type();
        }
    }

    /** Boolean negation. */
    record Not(Expr operand) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.BOOLEAN;
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /** The negative of a number. */
    record Negate(Expr operand) implements Expr {
        @Override
        public ValueType type() {
            return operand.type();
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /**
     * A conjunction or disjunction of two or more.
     *
     * @param inTurn whether it must stop at the first operand that decides it; else all are safe to compute, and a
     *     branch on bus data would cost more than it saves
     */
    record Logic(
            boolean isConjunction, boolean inTurn, @Override List<Expr> operands) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.BOOLEAN;
        }
    }

    /** Both sides have one type, which is not STRING; only the distance of a shift may have another. */
    record Binary(Infix operator, Expr left, Expr right) implements Expr {
        @Override
        public ValueType type() {
            return operator.isComparison() ? ValueType.BOOLEAN : left.type();
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }
    }

    /** Computes only the side that it picks. */
    record Choice(Expr condition, Expr ifTrue, Expr ifFalse) implements Expr {
        @Override
        public ValueType type() {
            return ifTrue.type();
        }

        @Override
        public List<Expr> operands() {
            return List.of(condition, ifTrue, ifFalse);
        }
    }

    /** From one type of number to another, or from a Boolean to 0 or 1. */
    record Cast(@Override ValueType type, Expr operand) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /** An operation of the back end's library, on a structure or on the monitor itself. */
    record Call(
            Operation operation,
            @Nullable Structure target,
            @Override List<Expr> operands) implements Expr {
        @Override
        public ValueType type() {
            return operation.resultFor(operands);
        }
    }

    /**
     * A condition that the user wrote in Java. If it fails, that is reported at its line, and it is false.
     *
     * @param subject the name of what it belongs to
     */
    record UserCondition(String subject, JavaCode code) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.BOOLEAN;
        }
    }
}
