/**
 * Prints a plan as freestanding C99. {@link org.vespec.gen.internal.c.CWriter} is the way in. Nothing here decides what
 * a rule means. It decides only what C needs besides: how large each number, text and table can get.
 *
 * <p>The C files among this package's resources are the library behind the plan's operations. A monitor gets the
 * definitions that it uses, and no others.
 */
@NullMarked
package org.vespec.gen.internal.c;

import org.jspecify.annotations.NullMarked;
