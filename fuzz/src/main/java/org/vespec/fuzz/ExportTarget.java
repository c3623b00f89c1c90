package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;

/** The rows of an analyser's export or of a logic analyser's CSV, under headings of the fuzzer's and under known ones. */
public final class ExportTarget {
    private static final ReadOptions OPTIONS = new ReadOptions(Format.CSV, 0, null);
    private static final List<String> HEADINGS = List.of(
            "",
            "Time [ms];F-code;Address;Data;Line;Status\n",
            "Dump #,Address (hex),Last Update (us),Data (hex),FCode (dec),Updates (dec)\n",
            "Time [s],A,B\n0,1,1\n0.000000333,0,1\n");

    private ExportTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        for (String heading : HEADINGS) {
            byte[] text = (heading + new String(data, ISO_8859_1)).getBytes(ISO_8859_1);
            Transcript.of(text, OPTIONS).requireSameAs(Transcript.inSmallBatches(text, OPTIONS));
        }
    }
}
