package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.mvb.CaptureQuality;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.FaultyPlaces;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.RuleDetails;

/** {@code --report}: one page that needs no other file. All but the charts can be read without scripts. */
final class HtmlReport implements RunListener {

    private static final int MOST_NOTICES = 100;
    private static final int MOST_INPUTS = 50;
    private static final int NAMED_PORTS = 128;

    private final String file;
    private final Explainer explainer;
    private final KeptExamples examples;
    private final Charts charts;
    private final Provenance provenance;
    private final List<String> notices = new ArrayList<>();
    private long noticeCount;

    HtmlReport(String file, Explainer explainer, KeptExamples examples, Charts charts, Provenance provenance) {
        this.file = file;
        this.explainer = explainer;
        this.examples = examples;
        this.charts = charts;
        this.provenance = provenance;
    }

    @Override
    public void onNotice(String line) {
        if (noticeCount++ < MOST_NOTICES) {
            notices.add(Markup.cut(line, 400));
        }
    }

    @Override
    public void onSummary(RunSummary summary) throws IOException {
        RunTotals totals = explainer.totals(summary);
        FaultyPlaces places = explainer.places(summary);
        ReportPage report = new ReportPage(
                totals,
                Counts.firstOf(
                        summary.inputs().stream()
                                .map(InputInfo::name)
                                .distinct()
                                .toList(),
                        1));
        Markup page = report.markup();
        String finding = places.finding(NAMED_PORTS);
        if (!finding.isEmpty()) {
            page.element("p", places.isAnyUnexplained() ? "finding" : "caveat", finding);
        }
        report.writeResults();
        report.writeProvenance(provenance, provenance.recordings());
        PlaceTable.write(page, places.ranked());
        ChartData chartData = new ChartData(page, charts);
        List<RuleDetails> violated = summary.engine().ruleDetails().stream()
                .filter(rule -> rule.violations() > 0)
                .toList();
        new Plots(page, charts, chartData).write(summary.engine(), violated);
        writeSource(page, summary);
        new ExampleSections(page, (rule, most) -> examples.of(summary, rule, most), chartData::signalsOf).write(totals);
        report.endAndWrite(file);
    }

    private void writeSource(Markup page, RunSummary summary) {
        page.raw("<section id=\"source\"><h2>The source, and what it lost or cannot show</h2>\n<table>");
        page.raw("<tr><th>Input<th>Format<th>Times<th>Cannot show\n");
        List<InputInfo> inputs = summary.inputs();
        for (InputInfo input : inputs.subList(0, Math.min(inputs.size(), MOST_INPUTS))) {
            page.raw("<tr>").element("td", input.name()).element("td", input.format());
            page.element("td", times(input));
            page.element("td", input.blindSpots().isEmpty() ? "-" : String.join(", ", input.blindSpots()));
        }
        if (inputs.size() > MOST_INPUTS) {
            page.raw("<tr>").element("td", Counts.grouped(inputs.size() - MOST_INPUTS) + " more");
        }
        page.raw("</table>\n<ul>");
        CaptureQuality bus = summary.bus();
        if (bus.damagedFrames() > 0) {
            page.element("li", "Frames marked as damaged: " + Counts.grouped(bus.damagedFrames()) + ".");
        }
        if (bus.losses() > 0) {
            page.element("li", "Places where the source lost frames: " + Counts.grouped(bus.losses()) + ".");
        } else if (summary.counts().isEmpty() && !summary.totals().isIncomplete()) {
            page.element("li", "Everything in the input was read, and the source reports no loss.");
        }
        page.raw("</ul>\n");
        if (!notices.isEmpty()) {
            page.raw("<details>").element("summary", Counts.of(noticeCount, "message") + " during the run");
            page.raw("<pre>");
            for (String notice : notices) {
                page.text(notice).raw("\n");
            }
            page.raw(noticeCount > MOST_NOTICES ? "..." : "").raw("</pre></details>");
        }
        page.raw("</section>\n");
    }

    private static String times(InputInfo input) {
        if (!input.timed()) {
            return "none";
        }
        return input.timeUncertainty() == 0
                ? "as recorded"
                : "of arrival, off by up to " + TimeText.duration(input.timeUncertainty());
    }
}
