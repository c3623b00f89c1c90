/** Sends a recording as a live source would. */
@NullMarked
package org.vespec.adapters.internal.live.play;

import org.jspecify.annotations.NullMarked;
