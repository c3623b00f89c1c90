package org.vespec.lang.internal.signal;

import java.util.List;
import org.vespec.lang.internal.diagnostic.SourceFile;

/**
 * The rows of a CSV file or of one sheet of a workbook, without blank ones.
 *
 * @param name empty for a CSV file
 * @param file the text that the places of its cells refer to
 * @param separator that of a CSV file; a tab for a workbook
 */
record Sheet(String name, SourceFile file, char separator, List<List<Cell>> rows) {}
