/**
 * Line samples from a logic analyser, in sigrok's session format. An archive gives samples, the reader finds their
 * edges, a bit clock turns edges into half bits, and a frame decoder turns those into packets.
 */
@NullMarked
package org.vespec.adapters.internal.sigrok;

import org.jspecify.annotations.NullMarked;
