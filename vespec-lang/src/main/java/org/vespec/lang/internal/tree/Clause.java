package org.vespec.lang.internal.tree;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Span;

/**
 * A piece of a sentence: a word and what follows it. The parser takes any word in any order, so that the checker can say
 * what was meant.
 *
 * @param word empty if the sentence starts with a value
 * @param place of the word, or else of the value
 * @param values cut at their commas; empty if another word follows at once
 */
public record Clause(String word, Span place, List<SyntaxNode> values) {}
