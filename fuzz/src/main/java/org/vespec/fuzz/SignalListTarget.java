package org.vespec.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;

/** Signal lists, and the decoding of text files. The first byte chooses the settings of the import. */
public final class SignalListTarget {
    static final List<String> SETTINGS = List.of(
            "Bits: Offset;",
            "Bits: ByteMsb0;",
            "Bits: ByteLsb0; Ports: Hex;",
            "Bits: WordMsb0; First: 1;",
            "Bits: WordLsb0; Ports: Decimal;");

    /** Far quicker to read than the mvb library. */
    static final String BUS =
            " Vars{ Shared{ Id{ Type: Integer; StartPos: 0; Length: 16; } } } SignalSource{ When: true; Port: Id; StartPos: 16; }";

    private SignalListTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (data.length > 0) {
            Files.write(SpecTarget.FILE.resolveSibling("list.csv"), Arrays.copyOfRange(data, 1, data.length));
            SpecTarget.read("import \"list.csv\" { " + SETTINGS.get((data[0] & 0xff) % SETTINGS.size()) + " }" + BUS);
        }
    }
}
