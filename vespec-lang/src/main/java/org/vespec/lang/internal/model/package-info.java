/**
 * A checked spec: immutable, with imports merged, names resolved, constants folded into time bounds and shorthands
 * expanded. Whatever is in this form can be turned into a monitor, unless its Java is wrong or an automaton too large.
 */
@NullMarked
package org.vespec.lang.internal.model;

import org.jspecify.annotations.NullMarked;
