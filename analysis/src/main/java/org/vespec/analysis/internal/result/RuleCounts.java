package org.vespec.analysis.internal.result;

import java.io.Serializable;
import org.vespec.analysis.internal.text.Counts;

/**
 * How the checks of a rule ended.
 *
 * @param checks those that failed, or were really put to the test and held; {@link #UNKNOWN} for a monitor of format 1
 * @param pending those that were undecided at the end
 * @param ended monitors that a verdict has ended for good
 */
public record RuleCounts(long checks, long violations, long validations, long pending, long ended)
        implements Serializable {
    public static final long UNKNOWN = -1;

    RuleCounts plus(RuleCounts other) {
        return new RuleCounts(
                checks == UNKNOWN || other.checks == UNKNOWN ? UNKNOWN : checks + other.checks,
                violations + other.violations,
                validations + other.validations,
                pending + other.pending,
                ended + other.ended);
    }

    public String checksText() {
        return checks == UNKNOWN ? "-" : Counts.grouped(checks);
    }
}
