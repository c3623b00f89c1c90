package org.vespec.lang.internal.model;

import java.util.List;
import java.util.stream.Stream;

/** A statement of the common Java. An exception ends the whole block, and what it has assigned so far stays. */
public sealed interface JavaStatement {
    /** The expressions of this statement itself, a target among them. */
    List<JavaExpression> expressions();

    /** The statements directly inside this one. */
    default List<JavaStatement> inner() {
        return List.of();
    }

    /**
     * An assignment. {@code x += 2} and {@code x++} are written out.
     *
     * @param target a variable ({@code Named}), a {@code Local}, or an {@code Element} of an array variable
     * @param value of the target's type
     */
    record Assign(JavaExpression target, JavaExpression value) implements JavaStatement {
        @Override
        public List<JavaExpression> expressions() {
            return List.of(target, value);
        }
    }

    /** A local variable, known to the end of its list of statements. The value has its type. */
    record Declare(JavaExpression.Local local, JavaExpression value) implements JavaStatement {
        @Override
        public List<JavaExpression> expressions() {
            return List.of(value);
        }
    }

    /** {@code if}; either list may be empty. */
    record If(JavaExpression condition, List<JavaStatement> ifTrue, List<JavaStatement> ifFalse)
            implements JavaStatement {
        @Override
        public List<JavaExpression> expressions() {
            return List.of(condition);
        }

        @Override
        public List<JavaStatement> inner() {
            return Stream.concat(ifTrue.stream(), ifFalse.stream()).toList();
        }
    }

    /**
     * Reports a value of any type, as {@code String.valueOf} gives it.
     *
     * @param byLine written as {@code System.out.println}, which gives one message for each line of the text
     */
    record Print(JavaExpression value, boolean byLine) implements JavaStatement {
        @Override
        public List<JavaExpression> expressions() {
            return List.of(value);
        }
    }

    /** {@code _RESET()}. */
    record Reset() implements JavaStatement {
        @Override
        public List<JavaExpression> expressions() {
            return List.of();
        }
    }
}
