/** Turns a spec into a monitor. {@link org.vespec.gen.internal.SpecCompiler} is the way in. */
@NullMarked
package org.vespec.gen.internal;

import org.jspecify.annotations.NullMarked;
