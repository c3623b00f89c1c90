package org.vespec.sheets.internal;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, from the top, in memory that does not grow with their number. */
public interface RowReader extends Closeable {
    /**
     * The next row that is not blank; null at the end.
     *
     * @throws IOException if the rest cannot be read; its message gives the cause, but not the file
     */
    @Nullable
    SheetRow next() throws IOException;
}
