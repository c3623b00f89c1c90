/**
 * Carries packets from a source to a monitor through a Disruptor ring of reused batches. The source gets a thread of
 * its own; the monitor and everything that hears its verdicts run on the caller's, so two cores are enough.
 */
@NullMarked
package org.vespec.runtime.internal.pipeline;

import org.jspecify.annotations.NullMarked;
