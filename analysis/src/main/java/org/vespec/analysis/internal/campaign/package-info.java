/** Many recordings, each checked with a monitor of its own, and their results added up. */
@NullMarked
package org.vespec.analysis.internal.campaign;

import org.jspecify.annotations.NullMarked;
