/**
 * Checks recordings, as one stream or each on its own. A plain replay loads {@code PlainCall} and {@code Replay}, so
 * those use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.replay;

import org.jspecify.annotations.NullMarked;
