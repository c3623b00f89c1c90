package org.vespec.sheets.internal;

import java.io.IOException;
import java.math.BigDecimal;

/** Writes a sheet cell by cell below its headings, in memory that does not grow with the number of rows. */
public interface RowWriter {
    /** Text that no spreadsheet takes for a formula. */
    void text(String text) throws IOException;

    void number(BigDecimal number) throws IOException;

    void truth(boolean value) throws IOException;

    void skip() throws IOException;

    void endRow() throws IOException;

    /** Completes the file. The stream stays open. */
    void finish() throws IOException;
}
