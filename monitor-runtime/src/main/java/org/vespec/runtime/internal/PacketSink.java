package org.vespec.runtime.internal;

import java.io.IOException;

/** Takes packets one by one: a file being written, or a test's list. */
@FunctionalInterface
public interface PacketSink {
    /** The bytes are valid during the call only. */
    void write(long time, byte[] bytes, int offset, int length) throws IOException;
}
