package org.vespec.lang.internal.signal;

import org.vespec.lang.internal.diagnostic.Span;

/**
 * A row of a sheet of requirements.
 *
 * @param place the cell that gives the name
 * @param id empty if the row has none
 * @param text what the requirement says in words, or empty
 * @param sentence not yet parsed
 */
public record ListedRequirement(String name, Span place, String id, String text, boolean isWarning, Span sentence) {}
