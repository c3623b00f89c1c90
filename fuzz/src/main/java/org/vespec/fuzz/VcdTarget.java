package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** Value change dumps: the result must not depend on how reads cut them. */
public final class VcdTarget {
    private static final ReadOptions OPTIONS = new ReadOptions(Format.VCD, 0, null);

    private VcdTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript.of(data, OPTIONS).requireSameAs(Transcript.byteByByte(data, OPTIONS));
    }
}
