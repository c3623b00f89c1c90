package org.vespec.analysis.internal.campaign;

import java.util.List;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.runtime.internal.RuleDetails;

/**
 * What is kept of one recording once its monitor is gone.
 *
 * @param violated the names of the rules that it violates
 * @param problem why it has errors, or empty
 * @param remarks as its own summary would have them
 */
record RecordingOutcome(
        String file,
        boolean hasErrors,
        long packets,
        long violations,
        List<String> violated,
        String problem,
        List<String> remarks) {
    static RecordingOutcome of(String file, RunSummary summary, String firstUnreadable) {
        String problem = summary.error().isEmpty() ? firstUnreadable : summary.error();
        if (problem.isEmpty() && summary.engine().exceptions() > 0) {
            problem = "the spec's Java code threw an exception";
        }
        List<String> violated = summary.engine().ruleDetails().stream()
                .filter(rule -> rule.violations() > 0)
                .map(RuleDetails::name)
                .toList();
        return new RecordingOutcome(
                file,
                summary.hasErrors(),
                summary.engine().packets(),
                summary.violations(),
                violated,
                problem,
                summary.remarks());
    }

    static RecordingOutcome failed(String file, String problem) {
        return new RecordingOutcome(file, true, 0, 0, List.of(), problem, List.of());
    }
}
