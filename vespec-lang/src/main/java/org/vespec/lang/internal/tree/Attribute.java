package org.vespec.lang.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * {@code Key: value;} or {@code Key{ Java }}.
 *
 * @param span the value or, for a block, the whole attribute
 * @param java the value if it is Java or the name of a type
 * @param items else the value, cut at its commas
 */
public record Attribute(
        String key,
        Span keySpan,
        Span span,
        boolean isBlock,
        @Nullable JavaSnippet java,
        List<SyntaxNode> items) {

    /** An attribute that nobody wrote in these words. */
    public static Attribute of(String key, SyntaxNode value) {
        return new Attribute(key, value.span(), value.span(), false, null, List.of(value));
    }
}
