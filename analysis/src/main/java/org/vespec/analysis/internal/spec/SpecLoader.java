package org.vespec.analysis.internal.spec;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.UserException;

/** Gives the monitor class of a spec or a compiled jar. */
public final class SpecLoader {
    private final SpecCache cache;
    private final Messages messages;

    /** The environment says where the cache is; with an empty one, nothing is cached. */
    public SpecLoader(Map<String, String> environment, Messages messages) {
        this(SpecCache.of(environment), messages);
    }

    SpecLoader(SpecCache cache, Messages messages) {
        this.cache = cache;
        this.messages = messages;
    }

    /**
     * Passes on the spec's warnings, from the cache too.
     *
     * @throws SpecErrorsException if the spec has errors
     */
    public LoadedSpec load(String file, Map<String, String> constants) throws IOException {
        return load(file, constants, false);
    }

    /** As {@link #load}, and the monitor also decodes the signals that no rule reads. */
    public LoadedSpec loadWithEverySignal(String file, Map<String, String> constants) throws IOException {
        return load(file, constants, true);
    }

    private LoadedSpec load(String file, Map<String, String> constants, boolean everySignal) throws IOException {
        // A pipe can be read only once, so it is neither compared with an entry nor tried as a jar.
        if (!new File(file).isFile()) {
            return new LoadedSpec(
                    file, constants, CompileStep.compile(messages, file, constants, everySignal), everySignal, null);
        }

        String key = SpecCache.key(file, constants, everySignal);
        CacheEntry entry = cache.find(key);
        if (entry != null) {
            if (!entry.warnings().isEmpty()) {
                messages.diagnostic(entry.warnings());
            }
        } else if (MonitorJar.isArchive(file)) {
            if (!constants.isEmpty()) {
                throw new UserException(file + " is compiled, and its constants are fixed: give --set to 'compile'");
            }
            Bytecode code = MonitorJar.read(file);
            Path jar = Path.of(file).toAbsolutePath();
            return new LoadedSpec(
                    file, constants, new CacheEntry(Map.of(jar, Files.readAllBytes(jar)), "", code), false, null);
        } else {
            entry = CompileStep.compile(messages, file, constants, everySignal);
            cache.store(key, entry);
        }
        return new LoadedSpec(file, constants, entry, everySignal, cache);
    }
}
