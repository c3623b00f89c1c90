/**
 * Where violations are, and the packets that show them. The {@link org.vespec.cli.internal.explain.Explainer} listens
 * to a run, and every output asks it. A plain replay loads these classes, so they use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.explain;

import org.jspecify.annotations.NullMarked;
