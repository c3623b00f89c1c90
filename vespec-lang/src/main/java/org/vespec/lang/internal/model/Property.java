package org.vespec.lang.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Position;

/**
 * A rule. Unless it is of the paper's form, every handler is for violations.
 *
 * @param position of the name, or of the formula if it has none
 * @param description the comment right above it on one line, or empty
 * @param id the requirement's own number, or empty
 * @param excuse a Boolean variable: a violation is dropped, and counts as no test, if this held at any packet after its
 *     origin up to the one that decides it, whether or not the rule saw that packet. Null in the paper's form
 * @param keys what follows {@code per}: variables or signals of a whole-number, Boolean or String type
 * @param when a formula with no temporal operator and no value of another packet
 */
public record Property(
        String name,
        Position position,
        String description,
        String id,
        Severity severity,
        @Nullable Symbol excuse,
        List<Symbol> keys,
        @Nullable Formula when,
        Claim claim,
        List<Handler> handlers) {

    public boolean each() {
        return claim instanceof Claim.Each;
    }

    /** The only key, or null if there is none. */
    public @Nullable Symbol per() {
        if (keys.size() > 1) {
            throw new IllegalStateException(name + " has several keys");
        }
        return keys.isEmpty() ? null : keys.get(0);
    }

    /** The formula of a rule that is no sentence. */
    public Formula formula() {
        if (claim instanceof Sentence) {
            throw new IllegalStateException(name + " is a sentence");
        }
        return claim.formulas().get(0);
    }

    /** Only a violation of an error fails a run. */
    public enum Severity {
        ERROR,
        WARNING
    }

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
