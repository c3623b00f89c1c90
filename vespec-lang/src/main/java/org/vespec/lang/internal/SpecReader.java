package org.vespec.lang.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vespec.lang.internal.check.Checker;
import org.vespec.lang.internal.check.SpecIndex;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.load.Loader;
import org.vespec.lang.internal.load.ParsedFiles;
import org.vespec.lang.internal.load.SpecSources;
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
        return read(file, SpecSources.DISK, ParsedFiles.NONE, constants);
    }

    /** The same, for an editor: files may come from memory, and unchanged imports are not parsed again. */
    public static ReadResult read(Path file, SpecSources sources, ParsedFiles parsed, Map<String, String> constants)
            throws IOException {
        byte[] bytes = sources.bytesOf(file);
        ReadResult result = read(loader -> loader.load(file, bytes), sources, parsed, constants);
        if (result.spec() == null) {
            SourceFile faulty = result.diagnostics().get(0).position().file();
            // A file that is no text has been refused in one error already.
            Diagnostic cause =
                    faulty.name().equals(file.toString()) && !faulty.text().isEmpty()
                            ? WrongFile.explain(faulty)
                            : null;
            return cause == null
                    ? result
                    : new ReadResult(null, List.of(cause), result.files(), result.units(), result.index());
        }
        return result;
    }

    /** Reads a spec from text. Messages show the name, and imports are found as if it were the spec's path. */
    public static ReadResult read(String name, String text, Map<String, String> constants) {
        return read(loader -> loader.load(name, text), SpecSources.DISK, ParsedFiles.NONE, constants);
    }

    private static ReadResult read(
            Function<Loader, List<Unit>> load, SpecSources sources, ParsedFiles parsed, Map<String, String> constants) {
        Diagnostics diagnostics = new Diagnostics();
        Loader loader = new Loader(sources, parsed, diagnostics);
        SpecIndex index = new SpecIndex();
        Spec spec;
        try {
            spec = new Checker(diagnostics, constants, index).check(load.apply(loader), parsed);
        } catch (Diagnostics.Stop stop) {
            spec = null;
        }
        return new ReadResult(
                diagnostics.errorCount() > 0 ? null : spec,
                diagnostics.inOrder(),
                loader.files(),
                loader.units(),
                index);
    }
}
