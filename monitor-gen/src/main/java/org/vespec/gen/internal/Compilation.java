package org.vespec.gen.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostic;

/**
 * What came of compiling a spec.
 *
 * @param monitor null if a diagnostic is an error
 * @param files the bytes of every file read from disk, by absolute path
 */
public record Compilation(@Nullable CompiledMonitor monitor, List<Diagnostic> diagnostics, Map<Path, byte[]> files) {}
