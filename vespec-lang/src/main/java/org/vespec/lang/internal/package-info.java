/** Reads a spec and all that it imports. {@link org.vespec.lang.internal.SpecReader} is the way in. */
@NullMarked
package org.vespec.lang.internal;

import org.jspecify.annotations.NullMarked;
