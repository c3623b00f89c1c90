package org.vespec.analysis.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;

/** The result of each rule, as text in columns. A column that no rule needs is left out. */
public final class RuleTable {
    /** A loop may make hundreds of rules. From this many on, those with nothing to tell share a row. */
    private static final int MIN_FOLDED = 8;

    private RuleTable() {}

    public static void print(TextOutput out, List<RuleSummary> rules) {
        TextTable table = new TextTable(
                "llllrrrrl", "Id", "Rule", "Severity", "Result", "Checks", "Violations", "Validations", "Pending", "");
        boolean hasIds = false;
        boolean hasWarnings = false;
        boolean hasValidations = false;
        Map<String, List<RuleSummary>> quiet = quietByPlace(rules);
        for (RuleSummary rule : rules) {
            List<RuleSummary> alike = quiet.get(rule.heading().place());
            if (isQuiet(rule) && alike != null && alike.size() >= MIN_FOLDED) {
                hasWarnings |= rule.heading().isWarning();
                if (alike.get(0).name().equals(rule.name())) {
                    String others = "like " + (alike.size() - 1) + " more from the same line of the spec";
                    String checks = rule.counts().checksText();
                    table.row("", rule.name(), rule.heading().severity(), "passed", checks, "0", "0", "0", others);
                }
                continue;
            }
            RuleCounts counts = rule.counts();
            hasIds |= !rule.heading().id().isEmpty();
            hasWarnings |= rule.heading().isWarning();
            hasValidations |= counts.validations() > 0;
            List<String> remarks = rule.remarks();
            remarks.addAll(rule.marginTexts());
            table.row(
                    rule.heading().id(),
                    rule.name(),
                    rule.heading().severity(),
                    rule.outcome().toString(),
                    counts.checksText(),
                    Counts.grouped(counts.violations()),
                    Counts.grouped(counts.validations()),
                    Counts.grouped(counts.pending()),
                    String.join("; ", remarks));
        }
        table.showIf(hasIds, "Id")
                .showIf(hasIds || hasWarnings, "Severity")
                .showIf(hasValidations, "Validations")
                .print(out);
    }

    private static Map<String, List<RuleSummary>> quietByPlace(List<RuleSummary> rules) {
        Map<String, List<RuleSummary>> byPlace = new HashMap<>();
        for (RuleSummary rule : rules) {
            if (isQuiet(rule)) {
                byPlace.putIfAbsent(rule.heading().place(), new ArrayList<>());
                Objects.requireNonNull(byPlace.get(rule.heading().place())).add(rule);
            }
        }
        return byPlace;
    }

    private static boolean isQuiet(RuleSummary rule) {
        return rule.outcome() == RuleOutcome.PASSED
                && rule.heading().id().isEmpty()
                && rule.counts().pending() + rule.counts().validations() == 0
                && rule.remarks().isEmpty()
                && rule.marginTexts().isEmpty();
    }
}
