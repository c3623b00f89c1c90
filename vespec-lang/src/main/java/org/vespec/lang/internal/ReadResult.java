package org.vespec.lang.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.Spec;

/**
 * What came of reading a spec.
 *
 * @param spec null if a diagnostic is an error
 * @param files the bytes of every file read from disk, by absolute path, so that a cache can tell when one changes
 */
public record ReadResult(@Nullable Spec spec, List<Diagnostic> diagnostics, Map<Path, byte[]> files) {}
