/** {@link org.vespec.analysis.internal.learn.LearntLimits} decides what a healthy recording supports, and {@link org.vespec.analysis.internal.learn.LearntSpecText} writes that as a spec. */
@NullMarked
package org.vespec.analysis.internal.learn;

import org.jspecify.annotations.NullMarked;
