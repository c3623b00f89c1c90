/** CSV files as spreadsheets and people save them, in any code page. */
@NullMarked
package org.vespec.sheets.internal.csv;

import org.jspecify.annotations.NullMarked;
