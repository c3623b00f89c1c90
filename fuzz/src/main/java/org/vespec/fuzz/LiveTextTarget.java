package org.vespec.fuzz;

import org.vespec.adapters.internal.live.Wire;

/** Packet-log lines from a serial port or from datagrams: the result must not depend on how reads cut them. */
public final class LiveTextTarget {
    private LiveTextTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        Transcript.of(new Wire().lines(data, data.length)).requireSameAs(Transcript.of(new Wire().lines(data, 1)));
    }
}
