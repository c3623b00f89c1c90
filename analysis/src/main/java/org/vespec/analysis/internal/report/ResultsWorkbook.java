package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.sheets.internal.xlsx.WorkbookWriter;
import org.vespec.sheets.internal.xlsx.WorkbookWriter.Heading;

/** {@code --xlsx}: the report's table of results, and on a second sheet what they rest on. */
final class ResultsWorkbook {
    private static final List<Heading> RESULTS = List.of(
            new Heading("Id", 14),
            new Heading("Rule", 22),
            new Heading("Text", 48),
            new Heading("Severity", 10),
            new Heading("Result", 11),
            new Heading("Checks", 11),
            new Heading("Violations", 11),
            new Heading("Pending", 10),
            new Heading("Margin", 28),
            new Heading("Remarks", 48),
            new Heading("Checked as", 60));

    private static final List<Heading> RUN =
            List.of(new Heading("What", 14), new Heading("Value", 80), new Heading("SHA-256", 68));

    private final WorkbookWriter book;
    private final RunTotals totals;

    private ResultsWorkbook(WorkbookWriter book, RunTotals totals) {
        this.book = book;
        this.totals = totals;
    }

    static void write(String file, RunTotals totals, Provenance provenance, List<FileDigest> recordings)
            throws IOException {
        WholeFile.write(Path.of(file), stream -> {
            ResultsWorkbook results = new ResultsWorkbook(new WorkbookWriter(stream), totals);
            results.book.startSheet("Results", RESULTS);
            for (RuleSummary rule : totals.rules()) {
                results.write(rule);
            }
            results.writeRun(provenance, recordings);
            results.book.finish();
        });
    }

    private void write(RuleSummary rule) throws IOException {
        RuleHeading heading = rule.heading();
        for (String text : List.of(heading.id(), rule.name(), heading.description(), heading.severity())) {
            wrapped(text);
        }
        book.styleNext(colour(rule));
        book.text(rule.outcome().toString());
        for (long count : new long[] {
            rule.counts().checks(), rule.violations(), rule.counts().pending()
        }) {
            book.styleNext("");
            if (count == RuleCounts.UNKNOWN) {
                book.skip();
            } else {
                book.number(BigDecimal.valueOf(count));
            }
        }
        wrapped(String.join("\n", rule.marginTexts()));
        // A row may be copied into another document, so it carries the doubts about the whole run.
        List<String> remarks = new ArrayList<>(rule.remarks());
        if (totals.isIncomplete()) {
            remarks.add("the check is incomplete; see the sheet Run");
        }
        if (!totals.quality().isEmpty()) {
            remarks.add("the recorder is in doubt; see the sheet Run");
        }
        wrapped(String.join("; ", remarks));
        wrapped(heading.text());
        book.endRow();
    }

    /** Green only for a pass on all of the input. */
    private String colour(RuleSummary rule) {
        return switch (SignOffTable.mood(rule)) {
            case "bad" -> "FFC7CE";
            case "good" -> totals.isIncomplete() ? "FFEB9C" : "C6EFCE";
            default -> "FFEB9C";
        };
    }

    private void writeRun(Provenance provenance, List<FileDigest> recordings) throws IOException {
        book.startSheet("Run", RUN);
        row("Quality", totals.quality(), "");
        row("Result", totals.extent() + ": " + totals.verdict(), "");
        row("Incomplete", totals.problem(), "");
        for (String remark : totals.remarks()) {
            row("Remark", remark, "");
        }
        for (FileDigest spec : provenance.specFiles()) {
            row("Spec", spec.name(), spec.hashText());
        }
        row("Constants", String.join(" ", provenance.constants()), "");
        for (FileDigest recording : recordings) {
            row("Recording", recording.name(), recording.hashText());
        }
        row("Checked by", Provenance.program(), "");
    }

    private void row(String what, String value, String hash) throws IOException {
        if (!value.isEmpty()) {
            wrapped(what);
            wrapped(value);
            wrapped(hash);
            book.endRow();
        }
    }

    private void wrapped(String text) throws IOException {
        book.styleNext("");
        book.text(text);
    }
}
