/** What the readers and writers of all formats share: buffers, gzip, times, and the notes that we add to files. */
@NullMarked
package org.vespec.adapters.internal.io;

import org.jspecify.annotations.NullMarked;
