/** The one way by which a file is written, so that no output destroys a file of the user's. */
@NullMarked
package org.vespec.analysis.internal.file;

import org.jspecify.annotations.NullMarked;
