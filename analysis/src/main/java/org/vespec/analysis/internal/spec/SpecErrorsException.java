package org.vespec.analysis.internal.spec;

import org.vespec.analysis.internal.text.UserException;

/** A spec has errors. The message is all its diagnostics, each with its own place, as the compiler lays them out. */
public final class SpecErrorsException extends UserException {
    private static final long serialVersionUID = 1;

    public SpecErrorsException(String diagnostics) {
        super(diagnostics);
    }
}
