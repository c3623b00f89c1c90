package org.vespec.lang.internal.tree;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * A formula or value as written, grouped by precedence.
 *
 * @param text of its token; for a number, with its unit and without spaces
 * @param token the operator, the function or the operand itself
 * @param bound the two ends of its time bound, what a quantifier runs through, or empty
 * @param span all of it, with any brackets around it
 * @param depth 1 for a leaf
 */
public record SyntaxNode(
        Kind kind, String text, Span token, List<SyntaxNode> operands, List<SyntaxNode> bound, Span span, int depth) {

    /** What a node is. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        TRUE,
        FALSE,
        /** A function with its arguments. */
        CALL,
        /** The last argument of a call, if {@code when} stands before it. */
        WHEN,
        /** {@code all}, {@code any} or {@code sum} of a loop: its variable, then its formula. */
        QUANTIFIER,
        /** A table's name with a key. */
        LOOKUP,
        /** {@code first..last} in a loop, {@code key: value} in a table, or {@code name = value} in a list. */
        PAIR,
        NEGATIVE,
        /** A binary operator on numbers; the text says which. */
        ARITHMETIC,
        COMPARE,
        NOT,
        AND,
        OR,
        IMPLIES,
        IFF,
        NEXT,
        EVENTUALLY,
        ALWAYS,
        UNTIL,
        PREVIOUS,
        ONCE,
        HISTORICALLY,
        SINCE
    }

    public static SyntaxNode of(
            Kind kind, String text, Span token, List<SyntaxNode> operands, List<SyntaxNode> bound, Span span) {
        return new SyntaxNode(
                kind, text, token, operands, bound, span, Math.max(deepest(operands), deepest(bound)) + 1);
    }

    public static SyntaxNode leaf(Kind kind, String text, Span place) {
        return new SyntaxNode(kind, text, place, List.of(), List.of(), place, 1);
    }

    /** A string with this content, for text that comes from elsewhere than a spec. */
    public static SyntaxNode string(String content, Span place) {
        return leaf(Kind.STRING, '"' + content.replace("\\", "\\\\").replace("\"", "\\\"") + '"', place);
    }

    /** An operator with its operands, for a formula that nobody wrote in these words. */
    public static SyntaxNode made(Kind kind, String text, Span place, List<SyntaxNode> operands) {
        return of(kind, text, place, operands, List.of(), place);
    }

    public SyntaxNode operand(int index) {
        return operands.get(index);
    }

    /** Whether this is a call of that function. */
    public boolean calls(String function) {
        return kind == Kind.CALL && text.equals(function);
    }

    private static int deepest(List<SyntaxNode> nodes) {
        int depth = 0;
        for (SyntaxNode node : nodes) {
            depth = Math.max(depth, node.depth());
        }
        return depth;
    }
}
