package org.vespec.analysis.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.VerdictNotes;
import org.vespec.analysis.internal.report.ReportFiles;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;

/**
 * What the user wants on standard output, and in files.
 *
 * @param all as text, every verdict and not just each rule's first
 * @param explain also the packets of each violation; as JSON lines, also all else that text always says
 */
public record Printing(OutputFormat format, boolean summaryOnly, boolean all, boolean explain, ReportFiles files) {
    /**
     * The listeners that print a replay, in a list that may be added to. They flush after each batch.
     *
     * @param endsSoon whether the input is all there, so that the first few verdicts can wait below the worst places
     */
    public List<RunListener> listeners(TextOutput out, boolean endsSoon) {
        return listeners(out, endsSoon, false, null);
    }

    /** The same for a live run: each verdict is flushed at once, and a rule that has been quiet is shown again. */
    public List<RunListener> liveListeners(TextOutput out, @Nullable VerdictNotes notes) {
        return listeners(out, false, true, notes);
    }

    /** For one of many recordings: JSON lines name its file, and text leaves its summary to the joint one. */
    public List<RunListener> recordingListeners(TextOutput out, String file) {
        if (summaryOnly) {
            return new ArrayList<>();
        }
        Explainer explainer = new Explainer(explain);
        List<RunListener> listeners = explaining(explainer, null);
        if (format == OutputFormat.JSONL) {
            addJson(listeners, out, explainer, file, false, null);
        } else {
            addText(listeners, out, explainer, true, false, null);
        }
        return listeners;
    }

    private List<RunListener> listeners(
            TextOutput out, boolean endsSoon, boolean isLive, @Nullable VerdictNotes notes) {
        Explainer explainer = new Explainer(explain && !summaryOnly || files.showsPackets());
        List<RunListener> listeners = explaining(explainer, notes);
        if (format == OutputFormat.JSONL) {
            addJson(listeners, out, explainer, null, isLive, notes);
        } else {
            addText(listeners, out, explainer, endsSoon, isLive, notes);
            listeners.add(new TextSummary(out, explainer));
        }
        return listeners;
    }

    private List<RunListener> explaining(Explainer explainer, @Nullable VerdictNotes notes) {
        List<RunListener> listeners = new ArrayList<>();
        if (format == OutputFormat.TEXT || explain || !files.isEmpty()) {
            listeners.add(explainer);
            listeners.addAll(files.listeners(explainer, notes));
        }
        return listeners;
    }

    private void addJson(
            List<RunListener> listeners,
            TextOutput out,
            Explainer explainer,
            @Nullable String file,
            boolean isLive,
            @Nullable VerdictNotes notes) {
        if (!summaryOnly) {
            listeners.add(new JsonVerdicts(out, file, explain ? explainer : null, isLive, notes));
        }
        if (explain) {
            listeners.add(new JsonGroups(out, explainer, file));
        }
        listeners.add(new JsonSummary(out, file));
    }

    private void addText(
            List<RunListener> listeners,
            TextOutput out,
            Explainer explainer,
            boolean endsSoon,
            boolean isLive,
            @Nullable VerdictNotes notes) {
        TextPlaces suspects = new TextPlaces(out, explainer);
        if (summaryOnly) {
            listeners.add(suspects);
        } else if (endsSoon && !all) {
            listeners.add(suspects);
            listeners.add(new TextVerdicts(suspects.below(), this, explainer, isLive, notes));
        } else {
            listeners.add(new TextVerdicts(out, this, explainer, isLive, notes));
            listeners.add(suspects);
        }
    }
}
