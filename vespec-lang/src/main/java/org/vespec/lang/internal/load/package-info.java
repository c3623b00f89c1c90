/** Finds, decodes and parses the files of a spec. */
@NullMarked
package org.vespec.lang.internal.load;

import org.jspecify.annotations.NullMarked;
