package org.vespec.fuzz;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** Telegram CSV: the result must not depend on how the bytes arrive. */
public final class TelegramTarget {
    private static final ReadOptions OPTIONS = new ReadOptions(Format.CSV, 0, null);

    private TelegramTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript.of(data, OPTIONS).requireSameAs(Transcript.byteByByte(data, OPTIONS));
    }
}
