package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.VerdictNotes;
import org.vespec.analysis.internal.file.FileKind;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.run.RunListener;

/** The files that the user wants of a run; null for one that is not wanted. */
public record ReportFiles(
        @Nullable String html,
        @Nullable String junit,
        @Nullable String csv) {
    public static final ReportFiles NONE = new ReportFiles(null, null, null);

    public boolean isEmpty() {
        return html == null && junit == null && csv == null;
    }

    public boolean showsPackets() {
        return html != null || junit != null;
    }

    /** Refuses a file before an hour's run, and not after it. */
    public void check(OutputGuard guard) throws IOException {
        if (html != null) {
            guard.check(html, FileKind.REPORT);
        }
        if (junit != null) {
            guard.check(junit, FileKind.JUNIT);
        }
        if (csv != null) {
            guard.check(csv, FileKind.VIOLATIONS);
        }
    }

    /** They must come after the explainer. */
    public List<RunListener> listeners(Explainer explainer, @Nullable VerdictNotes notes) {
        List<RunListener> listeners = new ArrayList<>();
        if (csv != null) {
            listeners.add(new CsvReport(csv, explainer, notes));
        }
        if (showsPackets()) {
            Charts charts = new Charts();
            KeptExamples evidence = new KeptExamples(explainer, charts, notes);
            listeners.add(evidence);
            if (junit != null) {
                listeners.add(new JUnitReport(junit, evidence));
            }
            if (html != null) {
                listeners.add(charts);
                listeners.add(new HtmlReport(html, evidence, charts));
            }
        }
        return listeners;
    }
}
