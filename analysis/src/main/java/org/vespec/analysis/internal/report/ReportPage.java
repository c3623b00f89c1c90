package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;

/** What the page of one run and that of many share: the headline, the results, what was checked, and the signatures. */
public final class ReportPage {
    /** The chart library, in the version that the pom names. */
    public static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final int MOST_FILES = 2000;

    /** The page may load nothing and send nothing, whatever is in it. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            """;

    private final Markup page = new Markup();
    private final RunTotals totals;

    /** Begins the page, which leads with the recorder if the evidence points there. */
    ReportPage(RunTotals totals, String subject) throws IOException {
        this.totals = totals;
        page.raw(HEAD).element("title", totals.specName() + ": " + headline());
        page.raw("\n<style>\n").raw(resource(UPLOT + "dist/uPlot.min.css")).raw(resource("report.css"));
        page.raw("</style></head>\n<body>\n");
        if (!totals.quality().isEmpty()) {
            page.element("p", "quality", totals.quality());
        }
        page.raw("<header class=\"" + mood() + "\">").element("h1", headline());
        String counts = Stream.of(RuleOutcome.values())
                .map(outcome -> Counts.grouped(totals.rules(outcome).size()) + " " + outcome)
                .collect(Collectors.joining(", "));
        boolean hasStart = totals.start() != Moment.NO_TIME && (totals.runs() == 1 || TimeText.isDate(totals.start()));
        page.element(
                "p",
                Counts.of(totals.rules().size(), "rule") + ": " + counts + " · " + totals.extent()
                        + (hasStart ? ", from " + TimeText.moment(totals.start()) : ""));
        page.element("p", "quiet", totals.specName() + (subject.isEmpty() ? "" : " on " + subject))
                .raw("</header>\n");
    }

    Markup markup() {
        return page;
    }

    private String headline() {
        int untested = totals.rules(RuleOutcome.UNTESTED).size();
        if (untested == totals.rules().size()) {
            return "Nothing was put to the test" + (totals.isIncomplete() ? ", and the check is incomplete" : "");
        }
        long violations = totals.violations();
        long warnings = totals.rules().stream()
                .filter(rule -> rule.heading().isWarning())
                .mapToLong(RuleSummary::violations)
                .sum();
        String found = violations == 0 ? "No violation" : Counts.of(violations - warnings, "violation");
        if (warnings > 0) {
            found = (warnings == violations ? "" : found + " and ") + Counts.of(warnings, "warning");
        }
        if (totals.isIncomplete()) {
            return found + ", but the check is incomplete";
        }
        return violations == 0 && untested > 0 ? found + ", but " + Counts.of(untested, "rule") + " untested" : found;
    }

    /** Green only if every rule was put to the test and held, on all of the input. */
    private String mood() {
        if (totals.fails(false)) {
            return "bad";
        }
        boolean allPassed = !totals.rules().isEmpty()
                && totals.rules(RuleOutcome.PASSED).size() == totals.rules().size();
        return allPassed && !totals.isIncomplete() ? "good" : "doubt";
    }

    void writeResults() {
        new SignOffTable(page, totals).write();
        if (!totals.remarks().isEmpty()) {
            page.raw("<ul class=\"caveat\">");
            totals.remarks().forEach(remark -> page.element("li", remark));
            page.raw("</ul>\n");
        }
    }

    void writeProvenance(Provenance provenance, List<FileDigest> recordings) {
        page.raw("<section id=\"checked\"><h2>What was checked</h2>\n");
        page.raw("<table><thead><tr><th><th>File<th class=\"n\">Bytes<th>SHA-256</thead>\n");
        writeFiles("Spec", provenance.specFiles());
        writeFiles("Recording", recordings);
        page.raw("</table>");
        List<String> constants = provenance.constants();
        page.element(
                "p",
                "Checked by " + Provenance.program()
                        + (constants.isEmpty() ? "" : ", with --set " + String.join(" --set ", constants)) + ".");
        page.raw("<div class=\"signatures\"><div>Tested by</div><div>Date and signature</div>");
        page.raw("<div>Assessed by</div><div>Date and signature</div></div></section>\n");
    }

    private void writeFiles(String kind, List<FileDigest> files) {
        for (int i = 0; i < Math.min(files.size(), MOST_FILES); i++) {
            FileDigest file = files.get(i);
            page.raw("<tr>")
                    .element("td", "quiet", i == 0 ? kind : "")
                    .element("td", "file", Markup.cut(file.name(), 300));
            page.element("td", "n", file.sha256().isEmpty() ? "" : Counts.grouped(file.bytes()));
            page.element("td", file.sha256().isEmpty() ? "quiet" : "hash", file.hashText())
                    .raw("\n");
        }
        if (files.size() > MOST_FILES) {
            page.raw("<tr><td>").element("td", Counts.grouped(files.size() - MOST_FILES) + " more; --junit lists all");
        }
    }

    void endAndWrite(String file) throws IOException {
        page.raw("<footer>Made by vespec. Charts by uPlot.</footer>\n<script>\n/*\n");
        page.raw(resource(UPLOT + "LICENSE")).raw("*/\n").raw(resource(UPLOT + "dist/uPlot.iife.min.js"));
        page.raw("</script>\n<script>\n").raw(resource("report.js")).raw("</script></body></html>\n");
        WholeFile.write(Path.of(file), page.toBytes());
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream stream = ReportPage.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IOException("this installation of vespec lacks " + name);
            }
            return stream.readAllBytes();
        }
    }
}
