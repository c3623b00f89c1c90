/**
 * The Java back end, which prints a plan and decides nothing about a rule. {@link
 * org.vespec.gen.internal.source.MonitorWriter} is the way in.
 */
@NullMarked
package org.vespec.gen.internal.source;

import org.jspecify.annotations.NullMarked;
