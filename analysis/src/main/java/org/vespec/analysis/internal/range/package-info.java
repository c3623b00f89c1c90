/** A part of a recording, from one time or packet to another. */
@NullMarked
package org.vespec.analysis.internal.range;

import org.jspecify.annotations.NullMarked;
