/** One class for each target of {@code fuzz/run}. Any exception that leaves a target is a finding. */
@NullMarked
package org.vespec.fuzz;

import org.jspecify.annotations.NullMarked;
