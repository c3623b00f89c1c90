package org.vespec.lang.internal.model;

import java.util.List;

/** A temporal formula. Equal formulas mean the same, wherever they stand. {@link FormulaText} prints one. */
public sealed interface Formula {
    /** The formulas directly below this one. */
    default List<Formula> operands() {
        return List.of();
    }

    /** {@code true} or {@code false}. */
    record Literal(boolean value) implements Formula {
        public static final Literal TRUE = new Literal(true);
        public static final Literal FALSE = new Literal(false);
    }

    /** An expression of type BOOLEAN: an event, a Boolean variable or signal, a comparison. */
    record Atom(Expression condition) implements Formula {}

    /** Negation. */
    record Not(Formula operand) implements Formula {
        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }
    }

    /** A chain of two or more. */
    record And(@Override List<Formula> operands) implements Formula {}

    /** A chain of two or more. */
    record Or(@Override List<Formula> operands) implements Formula {}

    /** {@code premise => conclusion}. */
    record Implies(Formula premise, Formula conclusion) implements Formula {
        @Override
        public List<Formula> operands() {
            return List.of(premise, conclusion);
        }
    }

    /** {@code left <=> right}. */
    record Iff(Formula left, Formula right) implements Formula {
        @Override
        public List<Formula> operands() {
            return List.of(left, right);
        }
    }

    /** A temporal operator with one operand, or two for {@code U} and {@code S}. */
    record Temporal(
            Operator operator, Interval bound, @Override List<Formula> operands) implements Formula {}

    /** The temporal operators. */
    enum Operator {
        NEXT("o", true),
        EVENTUALLY("<>", true),
        ALWAYS("[]", true),
        UNTIL("U", true),
        PREVIOUS("(*)", false),
        ONCE("<*>", false),
        HISTORICALLY("[*]", false),
        SINCE("S", false);

        private final String symbol;
        private final boolean future;

        Operator(String symbol, boolean future) {
            this.symbol = symbol;
            this.future = future;
        }

        public String symbol() {
            return symbol;
        }

        public boolean isFuture() {
            return future;
        }
    }
}
