package org.vespec.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RunTotals;

/**
 * What one run has shown, or several added up. It never changes. Its serialised form is for the same release only. Texts
 * are for people, and later releases may reword them.
 */
public final class RunResult implements Serializable {
    private static final long serialVersionUID = 1;

    private final RunTotals totals;

    RunResult(RunTotals totals) {
        this.totals = totals;
    }

    /**
     * Both results together. A rule is then violated if any run violated it, else passed if any run passed it.
     *
     * @throws IllegalArgumentException if they are not of the same rules
     */
    public RunResult plus(RunResult other) {
        return new RunResult(totals.plus(other.totals));
    }

    /** The rules as declared. */
    public List<RuleResult> rules() {
        return totals.rules().stream().map(RuleResult::new).toList();
    }

    /** Whether every rule passed, and the check is complete. Only this is a clean result. */
    public boolean allPassed() {
        return isComplete()
                && !totals.rules().isEmpty()
                && totals.rules(RuleOutcome.PASSED).size() == totals.rules().size();
    }

    /** How many runs are added up here. */
    public long runs() {
        return totals.runs();
    }

    public long packets() {
        return totals.packets();
    }

    /** Those of all rules, of either severity. */
    public long violations() {
        return totals.violations();
    }

    /** The time that the runs cover, in nanoseconds; 0 without times. */
    public long duration() {
        return totals.duration();
    }

    /** The first time, in nanoseconds; empty without times. */
    public OptionalLong start() {
        return optional(totals.start());
    }

    /** The last time, in nanoseconds; empty without times. */
    public OptionalLong end() {
        return optional(totals.end());
    }

    /** Whether all input was read and checked, and none of the spec's Java code threw. */
    public boolean isComplete() {
        return !totals.isIncomplete();
    }

    /** The first reason why the check is not complete, with its place; or empty. */
    public String problem() {
        return totals.problem();
    }

    /** A sentence to show before all else, if the evidence points at the recorder and not at the train; or empty. */
    public String quality() {
        return totals.quality();
    }

    /** What else limits the worth of the result, a sentence each. */
    public List<String> remarks() {
        return List.copyOf(totals.remarks());
    }

    static OptionalLong optional(long time) {
        return time == Moment.NO_TIME ? OptionalLong.empty() : OptionalLong.of(time);
    }

    @Override
    public String toString() {
        return totals.extent() + ": " + totals.verdict();
    }
}
