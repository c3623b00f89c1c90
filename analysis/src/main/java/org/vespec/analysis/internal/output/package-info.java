/** What a run prints: verdicts and the summary, as text or JSON lines. */
@NullMarked
package org.vespec.analysis.internal.output;

import org.jspecify.annotations.NullMarked;
