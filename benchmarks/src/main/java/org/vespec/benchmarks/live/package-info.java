/** Feeds {@code vespec monitor} over loopback, and measures loss, latency, memory and processor time. */
@NullMarked
package org.vespec.benchmarks.live;

import org.jspecify.annotations.NullMarked;
