package org.vespec.analysis.internal.output;

import java.util.List;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;

/** The result of each rule, as text in columns. A column that no rule needs is left out. */
public final class RuleTable {
    private RuleTable() {}

    public static void print(TextOutput out, List<RuleSummary> rules) {
        TextTable table = new TextTable(
                "llllrrrrl", "Id", "Rule", "Severity", "Result", "Checks", "Violations", "Validations", "Pending", "");
        boolean hasIds = false;
        boolean hasWarnings = false;
        boolean hasValidations = false;
        for (RuleSummary rule : rules) {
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
}
