/** Measurements. None runs in the build; docs/performance.md holds their current figures. */
@NullMarked
package org.vespec.benchmarks;

import org.jspecify.annotations.NullMarked;
