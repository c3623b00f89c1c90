package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** Packet logs: the fast path and the general parser must agree. */
public final class LogTarget {
    private static final ReadOptions OPTIONS = new ReadOptions(Format.LOG, 0, null);

    private LogTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript whole = Transcript.of(data, OPTIONS);
        whole.requireSameAs(Transcript.inSmallBatches(data, OPTIONS));
        whole.requireSameAs(Transcript.byteByByte(data, OPTIONS));
    }
}
