/** From the name of a spec to a monitor class: out of the cache, out of a jar, or through the compiler. */
@NullMarked
package org.vespec.analysis.internal.spec;

import org.jspecify.annotations.NullMarked;
