package org.vespec.analysis.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.report.Provenance;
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

    /** The explainer that the printers and the files of one run share. */
    public Explainer newExplainer() {
        return new Explainer(explain && !summaryOnly || files.showsPackets());
    }

    /**
     * All the listeners of a replay, in a list that may be added to.
     *
     * @param endsSoon whether the input is all there, so that the first few verdicts can wait below the worst places
     */
    public List<RunListener> listeners(TextOutput out, boolean endsSoon, Provenance provenance) {
        Explainer explainer = newExplainer();
        List<RunListener> listeners = fileWriters(explainer, provenance);
        listeners.addAll(printers(out, explainer, endsSoon));
        return listeners;
    }

    /** The explainer, if anything asks it, and the listeners that write the files. They go before the printers. */
    public List<RunListener> fileWriters(Explainer explainer, Provenance provenance) {
        List<RunListener> listeners = new ArrayList<>();
        if (format == OutputFormat.TEXT || explain || !files.isEmpty()) {
            listeners.add(explainer);
            listeners.addAll(files.listeners(explainer, provenance));
        }
        return listeners;
    }

    /** The listeners that print a run. They flush after each batch, and on a live source after each verdict. */
    public List<RunListener> printers(TextOutput out, Explainer explainer, boolean endsSoon) {
        if (format == OutputFormat.JSONL) {
            return json(out, explainer, null);
        }
        List<RunListener> listeners = text(out, explainer, endsSoon);
        listeners.add(new TextSummary(out, explainer));
        return listeners;
    }

    /** For one of many recordings: JSON lines name its file, and text leaves its summary to the joint one. */
    public List<RunListener> recordingPrinters(TextOutput out, Explainer explainer, String file) {
        if (summaryOnly) {
            return List.of();
        }
        return format == OutputFormat.JSONL ? json(out, explainer, file) : text(out, explainer, true);
    }

    private List<RunListener> json(TextOutput out, Explainer explainer, @Nullable String file) {
        List<RunListener> listeners = new ArrayList<>();
        if (!summaryOnly) {
            listeners.add(new JsonVerdicts(out, file, explain ? explainer : null));
        }
        if (explain) {
            listeners.add(new JsonGroups(out, explainer, file));
        }
        listeners.add(new JsonSummary(out, file));
        return listeners;
    }

    private List<RunListener> text(TextOutput out, Explainer explainer, boolean endsSoon) {
        HeldText verdicts = new HeldText(out, summaryOnly || endsSoon && !all);
        List<RunListener> listeners = new ArrayList<>();
        if (!summaryOnly) {
            listeners.add(new TextVerdicts(verdicts, this, explainer));
        }
        listeners.add(new TextPlaces(out, explainer, verdicts));
        return listeners;
    }
}
