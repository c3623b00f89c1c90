/** Questions about formulas, and small rewritings of them. */
@NullMarked
package org.vespec.gen.internal.formula;

import org.jspecify.annotations.NullMarked;
