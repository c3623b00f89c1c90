/** The two ways in: {@link org.vespec.viewer.internal.RecordingPage} and {@link org.vespec.viewer.internal.LivePage}. */
@NullMarked
package org.vespec.viewer.internal;

import org.jspecify.annotations.NullMarked;
