/**
 * Workbooks in Office Open XML. They are read with the zip and XML parsers of the JDK, since the small libraries give
 * neither merged cells nor numbers as displayed, and the one that does would add 20 MB to the product.
 */
@NullMarked
package org.vespec.sheets.internal.xlsx;

import org.jspecify.annotations.NullMarked;
