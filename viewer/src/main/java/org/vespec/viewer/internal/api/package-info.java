/** Answers what the page asks, as JSON and as files to save. The page polls, so nothing waits for a browser. */
@NullMarked
package org.vespec.viewer.internal.api;

import org.jspecify.annotations.NullMarked;
