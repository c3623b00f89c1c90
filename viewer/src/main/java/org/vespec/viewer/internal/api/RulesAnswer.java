package org.vespec.viewer.internal.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.ViolationHistory;
import org.vespec.viewer.internal.session.WatchedRun;

/**
 * The rules that match the search, the worst first, with their violations or those of the chosen one.
 *
 * @param unlisted violations of those rules that no listed one stands for
 */
record RulesAnswer(List<RuleRow> rules, long matching, List<ViolationRow> violations, long unlisted) {
    private static final List<RuleOutcome> WORST_FIRST =
            List.of(RuleOutcome.VIOLATED, RuleOutcome.UNTESTED, RuleOutcome.PASSED);

    record RuleRow(
            String name,
            String id,
            String description,
            String text,
            String place,
            boolean isWarning,
            String result,
            String why,
            String checks,
            long violations,
            long pending,
            String margin) {
        static RuleRow of(RuleSummary rule) {
            RuleHeading heading = rule.heading();
            return new RuleRow(
                    heading.name(),
                    heading.id(),
                    heading.description(),
                    heading.text(),
                    heading.place(),
                    heading.isWarning(),
                    rule.outcome().toString(),
                    String.join("; ", rule.remarks()),
                    rule.counts().checksText(),
                    rule.violations(),
                    rule.counts().pending(),
                    String.join("; ", rule.marginTexts()));
        }
    }

    /** The first violation of an episode of {@code count}. */
    record ViolationRow(String id, String rule, String when, String where, String reason, long count) {
        static ViolationRow of(ShownViolation violation) {
            return new ViolationRow(
                    ViolationHistory.idOf(violation),
                    violation.rule,
                    violation.origin.toString(),
                    violation.where,
                    violation.reason,
                    violation.episode.count());
        }
    }

    static RulesAnswer of(WatchedRun run, Query query) {
        SearchWords search = SearchWords.of(query);
        String chosen = query.text("rule");
        List<RuleSummary> matching = run.peek(run::totals).rules().stream()
                .filter(rule -> search.match(
                        rule.name(),
                        rule.heading().id(),
                        rule.heading().description(),
                        rule.outcome().toString()))
                .sorted(Comparator.comparing(rule -> WORST_FIRST.indexOf(rule.outcome())))
                .toList();
        List<RuleSummary> listed = matching.stream()
                .filter(rule -> chosen.isEmpty() || chosen.equals(rule.name()))
                .toList();
        Set<String> names = listed.stream().map(RuleSummary::name).collect(Collectors.toSet());
        List<ShownViolation> kept =
                run.peek(() -> new ArrayList<>(run.violations().kept()));
        if (run.state().isLive()) {
            Collections.reverse(kept);
        }
        List<ViolationRow> violations = kept.stream()
                .filter(violation -> names.contains(violation.rule))
                .limit(SearchWords.MOST_ROWS)
                .map(ViolationRow::of)
                .toList();
        long unlisted = listed.stream().mapToLong(RuleSummary::violations).sum()
                - violations.stream().mapToLong(ViolationRow::count).sum();
        return new RulesAnswer(
                matching.stream().limit(SearchWords.MOST_ROWS).map(RuleRow::of).toList(),
                matching.size(),
                violations,
                unlisted);
    }
}
