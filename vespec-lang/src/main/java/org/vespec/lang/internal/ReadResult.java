package org.vespec.lang.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.SpecIndex;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Spec;

/**
 * What came of reading a spec.
 *
 * @param spec null if a diagnostic is an error
 * @param files the bytes of every file read from disk, by absolute path, so that a cache can tell when one changes
 * @param units the files that were read, the spec itself last
 * @param index its names and rules, as far as errors leave them
 */
public record ReadResult(
        @Nullable Spec spec,
        List<Diagnostic> diagnostics,
        Map<Path, byte[]> files,
        List<Unit> units,
        SpecIndex index) {}
