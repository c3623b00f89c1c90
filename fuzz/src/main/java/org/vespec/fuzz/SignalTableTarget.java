package org.vespec.fuzz;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.spec.SpecLoader;
import org.vespec.analysis.internal.table.RunInput;
import org.vespec.analysis.internal.table.SignalExport;
import org.vespec.analysis.internal.table.TableForm;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.runtime.internal.PacketSource;

/** Signal tables: whatever is read from one can be exported. */
public final class SignalTableTarget {
    private static final Path FILE = SpecTarget.FILE.resolveSibling("table");
    private static final LoadedSpec SPEC = load("""
            import mvb;
            Signals{
              Speed{ Port: 1; Offset: 0; Type: UNSIGNED16; Scale: 0.01; Unit: "km/h"; }
              Traction{ Port: 1; Offset: 16; Type: BOOLEAN1; }
              Door{ Port: 2; Offset: 0; Type: ENUM8; Values: Closed = 0, Open = 1; }
              Flow{ Port: 2; Offset: 8; Type: REAL32; }
              Count{ Port: 2; Offset: 40; Type: UNSIGNED64; }
              Label{ Port: 2; Offset: 104; Type: CHARACTER8[4]; }
            }
            """);

    private SignalTableTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript messages = new Transcript();
        RunInput input = RunInput.of(SPEC, List.of(Files.write(FILE, data).toString()), ReadOptions.DEFAULT, messages);
        try (PacketSource source = input.open(messages)) {
            new SignalExport(input, List.of(), new PacketRange(null, null), 0)
                    .write(source, OutputStream.nullOutputStream(), TableForm.CSV, batch -> {});
        }
    }

    private static LoadedSpec load(String text) {
        try {
            Path spec = Files.writeString(FILE.resolveSibling("table.vespec"), text);
            return new SpecLoader(Map.of(), Messages.IGNORED).loadWithEverySignal(spec.toString(), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
