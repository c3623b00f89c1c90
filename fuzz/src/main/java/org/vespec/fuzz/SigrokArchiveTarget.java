package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** The ZIP file of a sigrok capture. */
public final class SigrokArchiveTarget {
    private SigrokArchiveTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript.inSmallBatches(data, new ReadOptions(Format.SIGROK, 0, null));
    }
}
