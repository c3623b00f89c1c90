package org.vespec.analysis.internal.output;

import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.TextOutput;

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
        RunTotals totals = explainer.totals(summary);
        if (totals.packets() == 0 && summary.isCutShort()) {
            // The error is all there is to say.
            return;
        }
        RuleTable.print(out, totals.rules());
        out.newline().line(totals.extent() + ": " + totals.verdict() + ".");
        for (String remark : totals.remarks()) {
            out.line(remark);
        }
        out.flush();
    }
}
