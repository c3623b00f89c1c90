package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.file.FileKind;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.run.IsolatedOutput;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.UserException;

/**
 * The files that the user wants of a run; null for one that is not wanted.
 *
 * @param isStrict whether an untested rule fails the check
 */
public record ReportFiles(
        @Nullable String html,
        @Nullable String junit,
        @Nullable String csv,
        @Nullable String xlsx,
        boolean isStrict) {
    public static final ReportFiles NONE = new ReportFiles(null, null, null, null, false);

    public boolean isEmpty() {
        return html == null && junit == null && csv == null && xlsx == null;
    }

    public boolean showsPackets() {
        return html != null || junit != null || xlsx != null;
    }

    /** Refuses a file before an hour's run, and not after it. */
    public void check(OutputGuard guard) throws IOException {
        if (html != null) {
            UserException.require(
                    !html.toLowerCase(Locale.ROOT).endsWith(".xlsx"),
                    "--report writes a page; for a workbook use --xlsx");
            guard.check(html, FileKind.REPORT);
        }
        if (junit != null) {
            guard.check(junit, FileKind.JUNIT);
        }
        if (csv != null) {
            guard.check(csv, FileKind.VIOLATIONS);
        }
        if (xlsx != null) {
            guard.check(xlsx, FileKind.WORKBOOK);
        }
    }

    /** They must come after the explainer. */
    public List<RunListener> listeners(Explainer explainer, Provenance provenance) {
        List<RunListener> listeners = new ArrayList<>();
        if (showsPackets()) {
            provenance.startHashing();
            Charts charts = html == null ? null : new Charts();
            KeptExamples examples = new KeptExamples(explainer, charts);
            listeners.add(examples);
            if (junit != null) {
                String file = junit;
                listeners.add(new RunListener() {
                    @Override
                    public void onSummary(RunSummary summary) throws IOException {
                        new JUnitReport(
                                        explainer.totals(summary),
                                        isStrict,
                                        (rule, most) -> examples.of(summary, rule, most))
                                .write(file, provenance, provenance.recordings());
                    }
                });
            }
            if (xlsx != null) {
                String file = xlsx;
                listeners.add(new RunListener() {
                    @Override
                    public void onSummary(RunSummary summary) throws IOException {
                        ResultsWorkbook.write(file, explainer.totals(summary), provenance, provenance.recordings());
                    }
                });
            }
            if (html != null && charts != null) {
                listeners.add(charts);
                listeners.add(new HtmlReport(html, explainer, examples, charts, provenance));
            }
        }
        // Last, since a reader of the table may keep it waiting at the end.
        if (csv != null) {
            listeners.add(new IsolatedOutput(new CsvReport(csv, explainer)));
        }
        return listeners;
    }
}
