/**
 * Checks recordings from a Java program. {@link org.vespec.analysis.RecordedTraffic} opens them and runs a monitor over
 * them, which gives a {@link org.vespec.analysis.RunResult}. The monitor is a class that {@code vespec compile} wrote,
 * or comes from a {@link org.vespec.analysis.CompiledSpec}.
 */
@NullMarked
package org.vespec.analysis;

import org.jspecify.annotations.NullMarked;
