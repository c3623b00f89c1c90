package org.vespec.lang.internal.tree;

import java.util.List;
import java.util.Set;

/**
 * One file of a spec.
 *
 * @param parts in the order written, those inside a header's braces right after the header
 * @param lostNames the names that items with a syntax error may have declared
 * @param mayLackAnyName whether an import or a loop has a syntax error
 */
public record SyntaxTree(List<Part> parts, Set<String> lostNames, boolean mayLackAnyName) {
    public static final SyntaxTree EMPTY = new SyntaxTree(List.of(), Set.of(), false);
}
