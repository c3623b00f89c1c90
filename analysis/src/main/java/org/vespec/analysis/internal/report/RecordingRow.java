package org.vespec.analysis.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;

/**
 * What is kept of one recording among many, once its monitor is gone.
 *
 * @param violated the names of the rules that it violates
 * @param passed how many rules it put to the test and kept
 * @param fails whether a rule of the severity Error is among the violated
 * @param problem why it was not checked in full, or empty
 * @param quality a sentence on its recorder, or empty
 * @param remarks as its own summary would have them
 */
public record RecordingRow(
        String file,
        long packets,
        long violations,
        List<String> violated,
        int passed,
        boolean fails,
        String problem,
        String quality,
        List<String> remarks) {
    private static final int NAMED_RULES = 3;

    public static RecordingRow of(String file, RunTotals totals) {
        return new RecordingRow(
                file,
                totals.packets(),
                totals.violations(),
                totals.rules(RuleOutcome.VIOLATED).stream()
                        .map(RuleSummary::name)
                        .toList(),
                totals.rules(RuleOutcome.PASSED).size(),
                totals.fails(false),
                totals.problem(),
                totals.quality(),
                totals.remarks());
    }

    public static RecordingRow failed(String file, String problem) {
        return new RecordingRow(file, 0, 0, List.of(), 0, false, problem, "", List.of());
    }

    public boolean hasErrors() {
        return !problem.isEmpty();
    }

    public String result() {
        if (hasErrors()) {
            return "error";
        }
        return violations > 0
                ? "violated"
                : passed > 0 ? "no violation" : packets == 0 ? "no packets" : "nothing tested";
    }

    /** The violated rules and what else explains the result, in a few words. */
    public String details() {
        return Stream.of(
                        Counts.firstOf(violated, NAMED_RULES), quality.isEmpty() ? "" : "poor capture quality", problem)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
