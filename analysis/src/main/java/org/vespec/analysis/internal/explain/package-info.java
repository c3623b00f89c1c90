/** Where violations are, and the packets that show them. The {@link org.vespec.analysis.internal.explain.Explainer} listens to a run, and every output asks it. */
@NullMarked
package org.vespec.analysis.internal.explain;

import org.jspecify.annotations.NullMarked;
