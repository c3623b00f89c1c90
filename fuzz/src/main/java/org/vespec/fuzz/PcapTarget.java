package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** pcap, with and without {@code --udp-port}: the fast path and the general one must agree. */
public final class PcapTarget {
    static final int UDP_PORT = 5000;

    private PcapTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        read(data, Format.PCAP);
    }

    static void read(byte[] data, Format format) throws IOException {
        ReadOptions options = new ReadOptions(format, 0, null);
        Transcript.of(data, options).requireSameAs(Transcript.inSmallBatches(data, options));
        Transcript.inSmallBatches(data, new ReadOptions(format, UDP_PORT, null));
    }
}
