package org.vespec.lang.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Checker;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.load.Loader;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.load.WrongFile;
import org.vespec.lang.internal.model.Spec;

/** Reads a spec with all that it imports, and checks it. Constants are given as {@code --set} gives them. */
public final class SpecReader {
    private SpecReader() {}

    /**
     * Reads a spec file.
     *
     * @throws IOException if the file itself cannot be read; trouble with an import is a diagnostic
     */
    public static ReadResult read(Path file, Map<String, String> constants) throws IOException {
        byte[] bytes = Loader.bytesOf(file);
        ReadResult result = read(loader -> loader.load(file, bytes), constants);
        if (result.spec() == null) {
            SourceFile faulty = result.diagnostics().get(0).position().file();
            // A file that is no text has been refused in one error already.
            Diagnostic cause =
                    faulty.name().equals(file.toString()) && !faulty.text().isEmpty()
                            ? WrongFile.explain(faulty)
                            : null;
            return cause == null ? result : new ReadResult(null, List.of(cause), result.files());
        }
        return result;
    }

    /** Reads a spec from text. Messages show the name, and imports are found as if it were the spec's path. */
    public static ReadResult read(String name, String text, Map<String, String> constants) {
        return read(loader -> loader.load(name, text), constants);
    }

    private static ReadResult read(Function<Loader, List<Unit>> load, Map<String, String> constants) {
        Diagnostics diagnostics = new Diagnostics();
        Loader loader = new Loader(diagnostics);
        Spec spec;
        try {
            spec = check(load.apply(loader), constants, diagnostics);
        } catch (Diagnostics.Stop stop) {
            spec = null;
        }
        return new ReadResult(spec, diagnostics.inOrder(), loader.files());
    }

    private static @Nullable Spec check(List<Unit> units, Map<String, String> constants, Diagnostics diagnostics) {
        // After a syntax error or a failed import, names are missing, and the checks would only report that again.
        if (diagnostics.errorCount() > 0) {
            return null;
        }
        Spec spec = new Checker(diagnostics, constants).check(units);
        return diagnostics.errorCount() > 0 ? null : spec;
    }
}
