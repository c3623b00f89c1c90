/**
 * Line samples from a logic analyser. A reader finds each probe's edges, a bit clock turns edges into half bits, a
 * frame decoder turns those into packets, and {@link org.vespec.adapters.internal.line.SampledLines} merges the lines.
 */
@NullMarked
package org.vespec.adapters.internal.line;

import org.jspecify.annotations.NullMarked;
