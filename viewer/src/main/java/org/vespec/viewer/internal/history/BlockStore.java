package org.vespec.viewer.internal.history;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** Holds the finished blocks of tracks. One thread appends, and any may read. Failures are unchecked I/O exceptions. */
public interface BlockStore extends Closeable {
    /** Keeps the first {@code length} bytes, and returns their address. */
    long append(byte[] bytes, int length);

    /** Null if the block has been dropped to make room. */
    byte @Nullable [] read(long address, int length);
}
