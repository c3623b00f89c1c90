package org.vespec.lang.internal.tree;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaCode;

/**
 * A stretch of Java, in which no name has been resolved.
 *
 * @param span with its braces, if it has any
 * @param start of its first token
 */
public record JavaSnippet(Span span, Position start, List<JavaCode.Token> tokens) {
    /** Without white space and comments. */
    public String compactText() {
        StringBuilder text = new StringBuilder();
        for (JavaCode.Token token : tokens) {
            text.append(token.kind() == JavaCode.TokenKind.TRIVIA ? "" : token.text());
        }
        return text.toString();
    }
}
