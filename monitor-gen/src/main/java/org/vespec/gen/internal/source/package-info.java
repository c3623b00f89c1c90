/**
 * Writes the Java class of a monitor. {@link org.vespec.gen.internal.source.MonitorWriter} puts the parts in order; each
 * {@code ...Code} class writes one of them.
 */
@NullMarked
package org.vespec.gen.internal.source;

import org.jspecify.annotations.NullMarked;
