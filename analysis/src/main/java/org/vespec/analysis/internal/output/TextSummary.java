package org.vespec.analysis.internal.output;

import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.run.RuleResult;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.RuleDetails;

/** The summary for people: a row for each rule, the totals, and what limits their worth. */
final class TextSummary implements RunListener {
    private final TextOutput out;
    private final Explainer explainer;

    TextSummary(TextOutput out, Explainer explainer) {
        this.out = out;
        this.explainer = explainer;
    }

    @Override
    public void onSummary(RunSummary summary) {
        Engine engine = summary.engine();
        if (engine.packets() == 0 && summary.isCutShort()) {
            // The error is all there is to say.
            return;
        }
        TextTable table = new TextTable("llrrrl", "Rule", "Result", "Violations", "Validations", "Pending", "");
        int violated = 0;
        for (RuleDetails rule : engine.ruleDetails()) {
            violated += rule.violations() > 0 ? 1 : 0;
            table.row(
                    rule.name(),
                    RuleResult.of(rule).toString(),
                    Counts.grouped(rule.violations()),
                    Counts.grouped(rule.validations()),
                    Counts.grouped(rule.pending()),
                    note(rule));
        }
        table.print(out);
        out.newline().text(Counts.of(engine.packets(), "packet"));
        if (summary.startTime() != RunSummary.NO_TIME) {
            out.text(" over " + TimeText.duration(engine.time() - summary.startTime()));
        }
        String rules = Counts.of(engine.rules().size(), "rule");
        out.line(
                violated == 0
                        ? ": no violation of " + rules + "."
                        : ": " + Counts.of(summary.violations(), "violation") + ", of " + violated + " out of " + rules
                                + ".");
        for (String remark : summary.remarks()) {
            out.line(remark);
        }
        out.flush();
    }

    /** On a terminal, the table of places may have scrolled away by now. */
    private String note(RuleDetails rule) {
        String place = explainer.suspects().brief(rule);
        String limit = RuleResult.note(rule);
        return place + (place.isEmpty() || limit.isEmpty() ? "" : "; ") + limit;
    }
}
