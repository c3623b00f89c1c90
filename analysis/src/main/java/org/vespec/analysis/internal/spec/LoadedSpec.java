package org.vespec.analysis.internal.spec;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.MonitorClass;

/** A spec that is ready to run, with what it was made from. */
public final class LoadedSpec implements MonitorFactory {
    private final String file;
    private final Map<String, String> constants;
    private final CacheEntry compiled;
    private final MonitorClass monitorClass;

    /** Null for a jar or a pipe, which cannot be compiled again. */
    private final @Nullable SpecCache cache;

    private @Nullable LoadedSpec full;

    LoadedSpec(
            String file,
            Map<String, String> constants,
            CacheEntry compiled,
            boolean hasEverySignal,
            @Nullable SpecCache cache) {
        this.cache = cache;
        this.full = hasEverySignal ? this : null;
        this.file = file;
        this.constants = constants;
        this.compiled = compiled;
        this.monitorClass = compiled.code().load(file);
    }

    /** The spec or jar, as the user named it. */
    public String file() {
        return file;
    }

    /** The values that replace those of the spec's constants. */
    public Map<String, String> constants() {
        return constants;
    }

    /** The bytes of the spec and of each file that it imports, or of the jar, by absolute path. */
    public Map<Path, byte[]> sources() {
        return compiled.sources();
    }

    /** As the compiler lays them out, or empty. */
    public String warnings() {
        return compiled.warnings();
    }

    public Bytecode code() {
        return compiled.code();
    }

    public MonitorClass monitorClass() {
        return monitorClass;
    }

    @Override
    public Engine newMonitor(MonitorListener listener) {
        return monitorClass.newMonitor(listener);
    }

    /** The same spec with every signal decoded, and no second word of its warnings; null for a jar or a pipe. */
    public synchronized @Nullable LoadedSpec withEverySignal() throws IOException {
        if (full == null && cache != null) {
            full = new SpecLoader(cache, Messages.IGNORED).loadWithEverySignal(file, constants);
        }
        return full;
    }

    /** A guard for the outputs of a call that reads this spec. */
    public OutputGuard guard() {
        return new OutputGuard().readsPaths(sources().keySet());
    }
}
