package org.vespec.analysis.internal.spec;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.vespec.gen.internal.CompileOptions;
import org.vespec.gen.internal.CompiledMonitor;
import org.vespec.gen.internal.SpecCompiler;

/** What stands in for a spec when someone only looks at a bus: an MVB with no signal and no rule. */
public final class BareBus {
    private BareBus() {}

    /** Its file is empty. */
    public static LoadedSpec spec() throws IOException {
        CompiledMonitor monitor = Objects.requireNonNull(
                SpecCompiler.compile("bus.vespec", "import mvb;", new CompileOptions("", Map.of(), true))
                        .monitor());
        return new LoadedSpec(
                "",
                Map.of(),
                new CacheEntry(Map.of(), "", new Bytecode(monitor.className(), monitor.classes())),
                true,
                null);
    }
}
