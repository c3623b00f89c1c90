package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.vespec.adapters.internal.live.Wire;

/** The messages of an io4edge sniffer. In the input, FE ED stands between them, without their lengths. */
public final class Io4edgeTarget {
    private Io4edgeTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        String[] messages = new String(data, ISO_8859_1).split("\376\355");
        Transcript.of(new Wire()
                .io4edge(
                        Arrays.stream(messages).map(m -> m.getBytes(ISO_8859_1)).toList()));
    }
}
