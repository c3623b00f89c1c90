package org.vespec.analysis.internal.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;

/**
 * What one run or several have shown.
 *
 * @param duration the nanoseconds that the runs cover
 * @param start the first time, or {@link Moment#NO_TIME}
 * @param end the last time, or {@link Moment#NO_TIME}
 * @param problem the first reason why some input or some of the spec's code went unchecked, or empty
 * @param quality a sentence to lead every output with if the evidence points at the recorder, or empty
 * @param remarks everything else that a reader must know before trusting the rules' results, a sentence each
 */
public record RunTotals(
        String specName,
        List<RuleSummary> rules,
        long runs,
        long packets,
        long duration,
        long start,
        long end,
        String problem,
        String quality,
        List<String> remarks)
        implements Serializable {

    private static final int MOST_REMARKS = 100;

    /** @throws IllegalArgumentException if the other is of different rules */
    public RunTotals plus(RunTotals other) {
        if (!headings().equals(other.headings())) {
            throw new IllegalArgumentException("these results are of different rules, and cannot be added up");
        }
        List<RuleSummary> sums = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            sums.add(rules.get(i).plus(other.rules.get(i)));
        }
        return new RunTotals(
                specName,
                sums,
                runs + other.runs,
                packets + other.packets,
                duration + other.duration,
                start == Moment.NO_TIME || other.start != Moment.NO_TIME && other.start < start ? other.start : start,
                Math.max(end, other.end),
                problem.isEmpty() ? other.problem : problem,
                quality.isEmpty() ? other.quality : quality,
                Stream.concat(remarks.stream(), other.remarks.stream())
                        .distinct()
                        .limit(MOST_REMARKS)
                        .toList());
    }

    /** What makes two results comparable. The place is left out, as the spec may have been named by another path. */
    private List<Object> headings() {
        return rules.stream()
                .<Object>map(rule -> List.of(
                        rule.heading().text(),
                        rule.margins().stream().map(TimeMargin::limit).toList()))
                .toList();
    }

    public RunTotals withRules(List<RuleSummary> others) {
        return new RunTotals(specName, others, runs, packets, duration, start, end, problem, quality, remarks);
    }

    public RunTotals withFindings(String otherProblem, String otherQuality, List<String> otherRemarks) {
        return new RunTotals(
                specName, rules, runs, packets, duration, start, end, otherProblem, otherQuality, otherRemarks);
    }

    public boolean isIncomplete() {
        return !problem.isEmpty();
    }

    public long violations() {
        long total = 0;
        for (RuleSummary rule : rules) {
            total += rule.violations();
        }
        return total;
    }

    /** As declared. */
    public List<RuleSummary> rules(RuleOutcome outcome) {
        List<RuleSummary> those = new ArrayList<>();
        for (RuleSummary rule : rules) {
            if (rule.outcome() == outcome) {
                those.add(rule);
            }
        }
        return those;
    }

    /** Whether a rule of the severity Error is violated; if the check is strict, also whether any is untested. */
    public boolean fails(boolean isStrict) {
        for (RuleSummary rule : rules) {
            if (rule.fails(isStrict)) {
                return true;
            }
        }
        return false;
    }

    /** {@code 1,200 packets over 27 s}. */
    public String extent() {
        return Counts.of(packets, "packet") + (start == Moment.NO_TIME ? "" : " over " + TimeText.duration(duration));
    }

    /** {@code 9 violations, of 1 out of 5 rules; 2 untested}. */
    public String verdict() {
        String all = Counts.of(rules.size(), "rule");
        int violated = rules(RuleOutcome.VIOLATED).size();
        int untested = rules(RuleOutcome.UNTESTED).size();
        if (violated > 0) {
            return Counts.of(violations(), "violation") + ", of " + violated + " out of " + all
                    + (fails(false) ? "" : ", and only warnings") + (untested > 0 ? "; " + untested + " untested" : "");
        }
        if (untested == rules.size()) {
            return "no rule was put to the test";
        }
        return untested > 0 ? "no violation, but " + untested + " of " + all + " untested" : "no violation of " + all;
    }
}
