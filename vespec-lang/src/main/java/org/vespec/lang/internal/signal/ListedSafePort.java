package org.vespec.lang.internal.signal;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.tree.Attribute;

/**
 * A port for which a list gives an SMI.
 *
 * @param place the cell of the SMI
 * @param arguments those of the template {@code SafePort} that the list's cells give
 */
public record ListedSafePort(String name, Span place, List<Attribute> arguments) {}
