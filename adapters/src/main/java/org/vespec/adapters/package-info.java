/** The interface through which a further live source plugs into {@code vespec monitor}. Later releases keep it. */
@NullMarked
package org.vespec.adapters;

import org.jspecify.annotations.NullMarked;
