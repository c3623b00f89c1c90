/** Compiles a monitor's source in memory, and words the compiler's errors in terms of the spec. */
@NullMarked
package org.vespec.gen.internal.javac;

import org.jspecify.annotations.NullMarked;
