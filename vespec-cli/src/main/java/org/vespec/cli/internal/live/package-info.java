/**
 * The commands for a live bus: {@code monitor}, {@code play} and {@code list}. A live run is an ordinary run with
 * further listeners, for the recording and for the counts behind the status line and the metrics.
 */
@NullMarked
package org.vespec.cli.internal.live;

import org.jspecify.annotations.NullMarked;
