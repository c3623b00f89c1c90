/**
 * Text to a syntax tree. {@link org.vespec.lang.internal.syntax.Syntax} shows the order of the steps, and the grammar is
 * {@code VeSpec.g4}.
 */
@NullMarked
package org.vespec.lang.internal.syntax;

import org.jspecify.annotations.NullMarked;
