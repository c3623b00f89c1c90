/**
 * {@code vespec learn}: {@link org.vespec.cli.internal.learn.Lessons} decides what a healthy recording supports, and
 * {@link org.vespec.cli.internal.learn.SpecText} writes that as a spec.
 */
@NullMarked
package org.vespec.cli.internal.learn;

import org.jspecify.annotations.NullMarked;
