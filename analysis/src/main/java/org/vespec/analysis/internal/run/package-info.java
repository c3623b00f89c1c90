/** A {@link org.vespec.analysis.internal.run.Run} takes the packets of a source through a monitor, and tells its listeners what it finds. */
@NullMarked
package org.vespec.analysis.internal.run;

import org.jspecify.annotations.NullMarked;
