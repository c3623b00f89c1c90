package org.vespec.analysis.internal.spec;

import java.nio.file.Path;
import java.util.Set;
import org.vespec.analysis.internal.text.UserException;

/** A spec has errors. The message is all its diagnostics, each with its own place, as the compiler lays them out. */
public final class SpecErrorsException extends UserException {
    private static final long serialVersionUID = 1;

    private final transient Set<Path> files;

    public SpecErrorsException(String diagnostics) {
        this(diagnostics, Set.of());
    }

    SpecErrorsException(String diagnostics, Set<Path> files) {
        super(diagnostics);
        this.files = files;
    }

    /** The spec, and those of its imports that were read. */
    public Set<Path> files() {
        return files;
    }
}
