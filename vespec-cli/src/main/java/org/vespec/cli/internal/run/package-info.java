/**
 * A {@link org.vespec.cli.internal.run.Run} takes the packets of a source through a monitor, and tells its listeners
 * what it finds. A plain replay loads these classes, so they use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.run;

import org.jspecify.annotations.NullMarked;
