/** The results of single runs in the output folder, which also tell a later call what is done. */
@NullMarked
package org.vespec.fleet.internal.result;

import org.jspecify.annotations.NullMarked;
