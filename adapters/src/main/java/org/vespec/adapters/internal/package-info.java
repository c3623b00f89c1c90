/**
 * Files and devices to packets, and packets to files. {@link org.vespec.adapters.internal.Recordings} reads, and
 * {@link org.vespec.adapters.internal.RecordingWriter} writes. Each family of formats has a sub-package.
 */
@NullMarked
package org.vespec.adapters.internal;

import org.jspecify.annotations.NullMarked;
