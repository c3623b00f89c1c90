package org.vespec.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.cli.internal.console.Output;
import org.vespec.cli.internal.console.OutputFormat;
import org.vespec.cli.internal.run.RunListener;

/**
 * What the user wants on standard output.
 *
 * @param all as text, every verdict and not just each rule's first
 * @param explain as JSON lines, also why each rule failed, which text always says
 */
public record Printing(OutputFormat format, boolean summaryOnly, boolean all, boolean explain) {
    /** The listeners that print a replay, in a list that may be added to. They flush after each batch. */
    public List<RunListener> listeners(Output out) {
        return listeners(out, false, null);
    }

    /** The same for a live run: each verdict is flushed at once, and a rule that has been quiet is shown again. */
    public List<RunListener> liveListeners(Output out, @Nullable VerdictNotes notes) {
        return listeners(out, true, notes);
    }

    /** For one of many recordings: JSON lines name its file, and text leaves its summary to the joint one. */
    public List<RunListener> recordingListeners(Output out, String file) {
        List<RunListener> listeners = verdictListeners(out, file, false, null);
        if (format == OutputFormat.JSONL && !summaryOnly) {
            listeners.add(new JsonSummary(out, file));
        }
        return listeners;
    }

    private List<RunListener> listeners(Output out, boolean isLive, @Nullable VerdictNotes notes) {
        List<RunListener> listeners = verdictListeners(out, null, isLive, notes);
        listeners.add(format == OutputFormat.JSONL ? new JsonSummary(out, null) : new TextSummary(out));
        return listeners;
    }

    private List<RunListener> verdictListeners(
            Output out, @Nullable String file, boolean isLive, @Nullable VerdictNotes notes) {
        List<RunListener> listeners = new ArrayList<>();
        if (!summaryOnly) {
            listeners.add(
                    format == OutputFormat.JSONL
                            ? new JsonVerdicts(out, file, explain, isLive, notes)
                            : new TextVerdicts(out, all, isLive, notes));
        }
        return listeners;
    }
}
