package org.vespec.cli.internal.console;

import org.vespec.analysis.internal.run.RunSummary;

/** Exit statuses. Where two apply, the larger wins. */
public final class ExitStatus {
    public static final int OK = 0;
    public static final int VIOLATION = 1;

    /** An error in the call, the spec, the input or the output. */
    public static final int ERROR = 2;

    private ExitStatus() {}

    public static int of(RunSummary summary, boolean isStrict) {
        return of(summary.hasErrors(), summary.totals().fails(isStrict));
    }

    public static int of(boolean hasErrors, boolean hasFailedRules) {
        return hasErrors ? ERROR : hasFailedRules ? VIOLATION : OK;
    }
}
