package org.vespec.adapters.internal.io;

import java.io.IOException;

/** A stream that may be able to write its last bytes again. */
public interface Rewindable {
    /** Goes back by so many bytes, which the caller then overwrites with at least as many; false if it cannot. */
    boolean rewind(int bytes) throws IOException;
}
