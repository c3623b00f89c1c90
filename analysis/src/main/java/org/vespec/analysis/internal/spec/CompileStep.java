package org.vespec.analysis.internal.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.gen.internal.Compilation;
import org.vespec.gen.internal.CompileOptions;
import org.vespec.gen.internal.CompiledMonitor;
import org.vespec.gen.internal.SpecCompiler;
import org.vespec.lang.internal.diagnostic.Diagnostic;

/** Compiles a spec. It is a class of its own so that a cached run never loads it. */
public final class CompileStep {
    private CompileStep() {}

    /** Throws a {@link SpecErrorsException} if the spec has errors. */
    public static CompiledMonitor compile(Messages messages, String file, CompileOptions options) throws IOException {
        return Objects.requireNonNull(checked(messages, file, options).monitor());
    }

    static CacheEntry compile(Messages messages, String file, Map<String, String> constants, boolean everySignal)
            throws IOException {
        Compilation compilation = checked(messages, file, new CompileOptions("", constants, everySignal));
        CompiledMonitor monitor = Objects.requireNonNull(compilation.monitor());
        return new CacheEntry(
                compilation.files(), diagnostics(compilation), new Bytecode(monitor.className(), monitor.classes()));
    }

    private static Compilation checked(Messages messages, String file, CompileOptions options) throws IOException {
        if (file.isEmpty() || Files.notExists(Path.of(file))) {
            throw MissingSpec.of(file);
        }
        Compilation compilation = SpecCompiler.compile(Path.of(file), options);
        if (compilation.monitor() == null) {
            throw new SpecErrorsException(
                    diagnostics(compilation), compilation.files().keySet());
        }
        if (!compilation.diagnostics().isEmpty()) {
            messages.diagnostic(diagnostics(compilation));
        }
        return compilation;
    }

    private static String diagnostics(Compilation compilation) {
        return compilation.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }
}
