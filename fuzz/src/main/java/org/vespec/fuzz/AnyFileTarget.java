package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** Telling the format, gzip and the writers: whatever is read can be written, and pcapng keeps all of it. */
public final class AnyFileTarget {
    private AnyFileTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript read = Transcript.of(data, ReadOptions.DEFAULT);
        byte[] pcapng;
        try {
            pcapng = Transcript.convert(data, ReadOptions.DEFAULT, Format.PCAPNG, false);
        } catch (IOException timedAndUntimed) {
            Claims.message(String.valueOf(timedAndUntimed.getMessage()));
            return;
        }
        read.requireKeptIn(pcapng);
        Transcript.convert(pcapng, ReadOptions.DEFAULT, Format.LOG, false);
        Transcript.convert(pcapng, ReadOptions.DEFAULT, Format.CSV, false);
    }
}
