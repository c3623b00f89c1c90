package org.vespec.lang.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Position;

/**
 * A rule. Only an {@code each} rule has time bounds or {@link Expression.Previous}; there every {@code <>}, {@code []}
 * and {@code U} has a finite bound, and every handler is for violations.
 *
 * @param position of the name, or of the formula if it has none
 * @param description the comment right above it on one line, or empty
 * @param per a variable or signal of a whole-number, Boolean or String type
 * @param when a formula with no temporal operator and no {@link Expression.Previous}
 */
public record Property(
        String name,
        Position position,
        String description,
        boolean each,
        @Nullable Symbol per,
        @Nullable Formula when,
        Formula formula,
        List<Handler> handlers) {

    /** The outcomes that a handler can be for. */
    public enum Outcome {
        VIOLATION,
        VALIDATION,
        UNKNOWN
    }

    /**
     * Statements that run on an outcome.
     *
     * @param position of the {@code @}
     * @param focus events of which one must have happened; empty for always
     */
    public record Handler(Outcome outcome, Position position, List<Symbol> focus, JavaCode statements) {}
}
