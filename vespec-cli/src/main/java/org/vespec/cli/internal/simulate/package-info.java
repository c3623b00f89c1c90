/** The {@code simulate} command: one run, the list of scenarios, the search for a violation, and the grid. */
@NullMarked
package org.vespec.cli.internal.simulate;

import org.jspecify.annotations.NullMarked;
