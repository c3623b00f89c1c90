/** Prints a survey of a recording, or its packets decoded. */
@NullMarked
package org.vespec.analysis.internal.inspect;

import org.jspecify.annotations.NullMarked;
