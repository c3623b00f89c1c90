/**
 * Formula to minimal three-valued automaton. {@link org.vespec.gen.internal.automaton.Automata} is the way in; the
 * construction is explained at {@code Tableau} and {@code Determiniser}.
 */
@NullMarked
package org.vespec.gen.internal.automaton;

import org.jspecify.annotations.NullMarked;
