package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;

/** As {@link PcapTarget}, for pcapng. */
public final class PcapngTarget {
    private PcapngTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        PcapTarget.read(data, Format.PCAPNG);
    }
}
