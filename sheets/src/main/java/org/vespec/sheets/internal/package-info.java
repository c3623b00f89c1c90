/** Rows of cells, whatever kind of file holds them. Nothing here knows what a row means. */
@NullMarked
package org.vespec.sheets.internal;

import org.jspecify.annotations.NullMarked;
