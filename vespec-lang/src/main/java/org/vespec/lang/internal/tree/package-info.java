/**
 * A spec as it is written, with the range of every piece. A tree holds all that parsed: an item with a syntax error is
 * left out, and the others stay. Nothing here knows the parser.
 */
@NullMarked
package org.vespec.lang.internal.tree;

import org.jspecify.annotations.NullMarked;
