package org.vespec.cli.internal.replay;

import java.util.List;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.run.RunSummary;
import org.vespec.runtime.internal.RuleDetails;

/**
 * What is kept of one recording once its monitor is gone.
 *
 * @param violated the names of the rules that it violates
 * @param problem why its status is 2, or empty
 * @param remarks as its own summary would have them
 */
record Outcome(
        String file,
        int status,
        long packets,
        long violations,
        List<String> violated,
        String problem,
        List<String> remarks) {
    static Outcome of(String file, RunSummary summary, String firstUnreadable) {
        String problem = summary.error().isEmpty() ? firstUnreadable : summary.error();
        if (problem.isEmpty() && summary.engine().exceptions() > 0) {
            problem = "the spec's Java code threw an exception";
        }
        List<String> violated = summary.engine().ruleDetails().stream()
                .filter(rule -> rule.violations() > 0)
                .map(RuleDetails::name)
                .toList();
        return new Outcome(
                file,
                summary.exitStatus(),
                summary.engine().packets(),
                summary.violations(),
                violated,
                problem,
                summary.remarks());
    }

    static Outcome failed(String file, String problem) {
        return new Outcome(file, ExitStatus.ERROR, 0, 0, List.of(), problem, List.of());
    }
}
