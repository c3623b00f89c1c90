package org.vespec.cli.internal.spec;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.vespec.cli.internal.console.CommandException;
import org.vespec.cli.internal.console.Console;
import org.vespec.runtime.internal.MonitorClass;

/** Gives the monitor class of a spec or a compiled jar. */
public final class SpecLoader {
    private SpecLoader() {}

    /**
     * Prints the spec's warnings, from the cache too.
     *
     * @throws CommandException if the spec has errors, which have been printed
     */
    public static MonitorClass load(Console console, String file, Map<String, String> constants) throws IOException {
        return load(console, file, constants, false);
    }

    /** As {@link #load}, and the monitor also decodes the signals that no rule reads. */
    public static MonitorClass loadWithEverySignal(Console console, String file, Map<String, String> constants)
            throws IOException {
        return load(console, file, constants, true);
    }

    private static MonitorClass load(Console console, String file, Map<String, String> constants, boolean everySignal)
            throws IOException {
        // A pipe can be read only once, so it is neither compared with an entry nor tried as a jar.
        if (!new File(file).isFile()) {
            return CompileStep.compile(console, file, constants, everySignal)
                    .code()
                    .load(file);
        }
        SpecCache cache = SpecCache.of(console);
        String key = SpecCache.key(file, constants, everySignal);
        CacheEntry entry = cache.find(key);
        if (entry != null) {
            if (!entry.warnings().isEmpty()) {
                console.diagnostic(entry.warnings());
            }
        } else if (MonitorJar.isArchive(file)) {
            if (!constants.isEmpty()) {
                throw new CommandException(file + " is compiled, and its constants are fixed: give --set to 'compile'");
            }
            return MonitorJar.read(file).load(file);
        } else {
            entry = CompileStep.compile(console, file, constants, everySignal);
            cache.store(key, entry);
        }
        return entry.code().load(file);
    }
}
