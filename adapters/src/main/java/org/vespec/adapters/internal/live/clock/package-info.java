/** The host's clock, and the times of a sender or of the kernel put on one steady line. */
@NullMarked
package org.vespec.adapters.internal.live.clock;

import org.jspecify.annotations.NullMarked;
