/** An archive's trains and files, and how their times cut them into runs. */
@NullMarked
package org.vespec.fleet.internal.archive;

import org.jspecify.annotations.NullMarked;
