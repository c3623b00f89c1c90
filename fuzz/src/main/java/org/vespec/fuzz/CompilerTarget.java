package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import org.vespec.gen.internal.Compilation;
import org.vespec.gen.internal.CompileOptions;
import org.vespec.gen.internal.SpecCompiler;

/** From text to classes, which are never loaded. It is slow, since each spec that is accepted goes through javac. */
public final class CompilerTarget {
    private CompilerTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        String text = new String(data, UTF_8);
        if (SpecTarget.staysInFolder(text)) {
            Compilation result =
                    SpecCompiler.compile(SpecTarget.FILE.toString(), text, new CompileOptions("", Map.of(), false));
            SpecTarget.check(result.diagnostics(), result.monitor() != null);
        }
    }
}
