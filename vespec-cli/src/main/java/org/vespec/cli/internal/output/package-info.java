/**
 * What a run prints: verdicts and the summary, as text or JSON lines, and a progress bar. A plain replay loads these
 * classes, so they use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.output;

import org.jspecify.annotations.NullMarked;
