package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;

/** The page and the JUnit file of many recordings, each checked on its own. */
public record CampaignReport(
        RunTotals totals, List<RecordingRow> recordings, List<FileDigest> digests, Example.Source examples) {
    private static final int MOST_ROWS = 2000;

    public void writeJUnit(String file, Provenance provenance, boolean isStrict) throws IOException {
        new JUnitReport(totals, isStrict, examples).write(file, provenance, digests);
    }

    public void writeWorkbook(String file, Provenance provenance) throws IOException {
        ResultsWorkbook.write(file, totals, provenance, digests);
    }

    public void writePage(String file, Provenance provenance) throws IOException {
        ReportPage report = new ReportPage(totals, Counts.of(recordings.size(), "recording"));
        report.writeResults();
        report.writeProvenance(provenance, digests);
        writeRecordings(report.markup());
        new ExampleSections(report.markup(), examples, example -> {}).write(totals);
        report.endAndWrite(file);
    }

    private void writeRecordings(Markup page) {
        page.raw("<section id=\"recordings\"><h2>Recordings</h2>\n<table><thead><tr><th>Recording<th>Result");
        page.raw("<th class=\"n\">Packets<th class=\"n\">Rules passed<th class=\"n\">Violations<th></thead>\n");
        // If not all fit, those that need a look do.
        Stream<RecordingRow> rows = recordings.size() <= MOST_ROWS
                ? recordings.stream()
                : recordings.stream()
                        .sorted(Comparator.comparing(row -> mood(row).equals("good")))
                        .limit(MOST_ROWS);
        rows.forEach(row -> {
            page.raw("<tr>").element("td", "file", Markup.cut(row.file(), 300));
            page.raw("<td>").element("span", "result " + mood(row), row.result());
            page.element("td", "n", Counts.grouped(row.packets())).element("td", "n", Counts.grouped(row.passed()));
            page.element("td", "n", Counts.grouped(row.violations()))
                    .element("td", Markup.cut(row.details(), 300))
                    .raw("\n");
        });
        page.raw("</table>");
        if (recordings.size() > MOST_ROWS) {
            page.element(
                    "p",
                    "quiet",
                    Counts.of(recordings.size() - MOST_ROWS, "more recording") + " are left out of this page.");
        }
        page.raw("</section>\n");
    }

    private static String mood(RecordingRow row) {
        if (row.violations() > 0) {
            return row.fails() ? "bad" : "warned";
        }
        return row.hasErrors() || row.passed() == 0 ? "doubt" : "good";
    }
}
