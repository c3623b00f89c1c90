package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.run.RuleResult;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.RuleDetails;

/** {@code --report}: one page that needs no other file. All but the charts can be read without scripts. */
final class HtmlReport implements RunListener {
    /** The chart library, in the version that the pom names. */
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final int MOST_NOTICES = 100;
    private static final int MOST_INPUTS = 50;
    private static final int NAMED_PORTS = 128;

    /** The page may load nothing and send nothing, whatever is in it. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            """;

    private final String file;
    private final KeptExamples evidence;
    private final Charts charts;
    private final Markup page = new Markup();
    private final List<String> notices = new ArrayList<>();
    private long noticeCount;

    HtmlReport(String file, KeptExamples evidence, Charts charts) {
        this.file = file;
        this.evidence = evidence;
        this.charts = charts;
    }

    @Override
    public void onNotice(String line) {
        if (noticeCount++ < MOST_NOTICES) {
            notices.add(Markup.cut(line, 400));
        }
    }

    @Override
    public void onSummary(RunSummary summary) throws IOException {
        Engine engine = summary.engine();
        List<RuleDetails> violated = Overview.withResult(engine, RuleResult.VIOLATED);
        page.raw(HEAD).element("title", engine.specName() + ": " + headline(summary));
        page.raw("\n<style>\n").raw(resource(UPLOT + "dist/uPlot.min.css")).raw(resource("report.css"));
        page.raw("</style></head>\n<body>\n");
        writeHeader(summary, violated.size());
        new Overview(page, evidence.suspects()).write(engine);
        ChartData chartData = new ChartData(page, charts);
        new Plots(page, charts, chartData).write(engine, violated);
        writeSource(summary);
        new ExampleSections(page, evidence, charts, chartData).write(violated);
        page.raw("<footer>Made by vespec. Charts by uPlot.</footer>\n<script>\n/*\n");
        page.raw(resource(UPLOT + "LICENSE")).raw("*/\n").raw(resource(UPLOT + "dist/uPlot.iife.min.js"));
        page.raw("</script>\n<script>\n").raw(resource("report.js")).raw("</script></body></html>\n");
        WholeFile.write(Path.of(file), page.toBytes());
    }

    private static String headline(RunSummary summary) {
        String found = summary.violations() > 0 ? Counts.of(summary.violations(), "violation") : "No violation";
        if (summary.engine().packets() == 0) {
            return "Nothing was checked";
        }
        return summary.isIncomplete() ? found + ", but the check is incomplete" : found;
    }

    private void writeHeader(RunSummary summary, int violatedRules) {
        Engine engine = summary.engine();
        int unproven = Overview.unproven(engine);
        boolean isDoubtful =
                summary.isIncomplete() || unproven == engine.rules().size() || engine.packets() == 0;
        page.raw("<header class=\"" + (violatedRules > 0 ? "bad" : isDoubtful ? "doubt" : "good") + "\">");
        page.element("h1", headline(summary));
        String rules = Counts.of(engine.rules().size(), "rule");
        String facts = (violatedRules > 0 ? violatedRules + " of " + rules + " violated" : rules)
                + (unproven > 0 ? ", " + unproven + " not put to the test" : "") + " · "
                + Counts.of(engine.packets(), "packet");
        if (summary.startTime() != RunSummary.NO_TIME) {
            facts += " over " + TimeText.duration(engine.time() - summary.startTime()) + ", from "
                    + TimeText.moment(summary.startTime());
        }
        page.element("p", facts);
        List<InputInfo> inputs = summary.inputs();
        page.element(
                "p",
                "quiet",
                engine.specName()
                        + (inputs.isEmpty() ? "" : " on " + inputs.get(0).name())
                        + (inputs.size() > 1 ? " and " + (inputs.size() - 1) + " more" : ""));
        page.raw("</header>\n");
        String together = evidence.suspects().together(NAMED_PORTS);
        if (!together.isEmpty()) {
            page.element("p", "finding", together);
        }
        if (!summary.remarks().isEmpty()) {
            page.raw("<p class=\"caveat\">")
                    .text(String.join(" ", summary.remarks()))
                    .raw("</p>\n");
        }
    }

    private void writeSource(RunSummary summary) {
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
        List<String> remarks = new ArrayList<>(summary.remarks());
        remarks.addAll(evidence.losses());
        if (remarks.isEmpty()) {
            remarks.add("Everything in the input was read, and the source reports no loss.");
        }
        for (String remark : remarks) {
            page.element("li", remark);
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

    private static byte[] resource(String name) throws IOException {
        try (InputStream stream = HtmlReport.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IOException("this installation of vespec lacks " + name);
            }
            return stream.readAllBytes();
        }
    }
}
