package org.vespec.lang.internal.syntax;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * A formula or value as written, grouped by precedence.
 *
 * @param token the operator, the function or the operand itself
 * @param bound the two ends of its time bound, or empty
 * @param depth 1 for a leaf
 */
public record Node(Lexeme token, List<Node> operands, List<Node> bound, Span span, int depth) {
    /** One of the token types of {@link VeSpecParser}. */
    public int type() {
        return token.getType();
    }

    public String text() {
        return token.span().text();
    }

    public Node operand(int index) {
        return operands.get(index);
    }
}
