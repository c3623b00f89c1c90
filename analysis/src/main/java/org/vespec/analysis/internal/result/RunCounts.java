package org.vespec.analysis.internal.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.text.Counts;

/** In how many runs a rule had each outcome, met its premise, and was set aside. */
public record RunCounts(long violated, long passed, long untested, long triggered, long setAside)
        implements Serializable {

    public static RunCounts one(RuleOutcome outcome, boolean wasTriggered, boolean wasSetAside) {
        return new RunCounts(
                outcome == RuleOutcome.VIOLATED ? 1 : 0,
                outcome == RuleOutcome.PASSED ? 1 : 0,
                outcome == RuleOutcome.UNTESTED ? 1 : 0,
                wasTriggered ? 1 : 0,
                wasSetAside ? 1 : 0);
    }

    RunCounts plus(RunCounts other) {
        return new RunCounts(
                violated + other.violated,
                passed + other.passed,
                untested + other.untested,
                triggered + other.triggered,
                setAside + other.setAside);
    }

    public long all() {
        return violated + passed + untested;
    }

    /** One violation outweighs any number of passes, and one pass any number of runs that did not test the rule. */
    public RuleOutcome outcome() {
        return violated > 0 ? RuleOutcome.VIOLATED : passed > 0 ? RuleOutcome.PASSED : RuleOutcome.UNTESTED;
    }

    /** {@code violated in 2, passed in 5 of 8 recordings}. */
    String describe() {
        List<String> parts = new ArrayList<>();
        if (violated > 0) {
            parts.add("violated in " + Counts.grouped(violated));
        }
        if (passed > 0) {
            parts.add("passed in " + Counts.grouped(passed));
        }
        return (parts.isEmpty() ? "tested in none" : String.join(", ", parts)) + " of " + Counts.of(all(), "recording");
    }
}
