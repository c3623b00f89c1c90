/** Times {@code ./vespec replay} as a whole process, in turns with a baseline. Run from the project's root, on Linux. */
@NullMarked
package org.vespec.benchmarks.replay;

import org.jspecify.annotations.NullMarked;
