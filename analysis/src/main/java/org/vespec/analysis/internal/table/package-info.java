/** Signal tables: rows of a time and values. They are read as the packets of a run, and exported from recordings. */
@NullMarked
package org.vespec.analysis.internal.table;

import org.jspecify.annotations.NullMarked;
