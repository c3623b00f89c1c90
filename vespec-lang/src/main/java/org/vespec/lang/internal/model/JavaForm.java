package org.vespec.lang.internal.model;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Span;

/** What a piece of a user's Java means, if all of it is the common Java. */
public sealed interface JavaForm {
    /** A condition or a value, converted to the type that its place needs. It is valid Java. */
    record Computes(JavaExpression expression) implements JavaForm {}

    /** An {@code Update} block or a handler. It is valid Java. */
    record Runs(List<JavaStatement> statements) implements JavaForm {}

    /**
     * Any other Java, right or wrong. Only its tokens are known, and the Java compiler judges it.
     *
     * @param place the first thing in it that has no typed form
     * @param advice what to write in its place, for a back end that cannot take it
     */
    record Opaque(Span place, String advice) implements JavaForm {}
}
