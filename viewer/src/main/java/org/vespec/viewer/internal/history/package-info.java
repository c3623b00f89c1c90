/**
 * What a run has seen, kept so that any stretch of it can be drawn at once. Each signal, and the packets themselves,
 * form a {@link org.vespec.viewer.internal.history.Track}: a tree of summaries whose leaves lie in a file, or for a
 * live bus in a ring. Only the right edge of each tree is in memory, so memory does not grow with the recording.
 */
@NullMarked
package org.vespec.viewer.internal.history;

import org.jspecify.annotations.NullMarked;
