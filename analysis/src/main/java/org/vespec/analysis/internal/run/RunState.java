package org.vespec.analysis.internal.run;

import java.util.List;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.runtime.internal.Engine;

/** What a listener may ask of its run, on the thread that runs the monitor. */
public interface RunState {
    /** Each rule of this monitor, in a verdict too, is a {@code RuleDetails}. */
    Engine engine();

    boolean isLive();

    /** Takes notices and counts for the summary. */
    SourceLog log();

    /** Whether the packets of the current input are MVB frames. */
    boolean isMvb();

    /** For a tracker that pairs polls and replies as the spec does. */
    long replyWindow();

    /** A reason to doubt the verdict that is being reported, in a few words, or empty. */
    String note();

    /** A sentence on the recorder if the evidence so far points at it, or empty. The summary has the last word. */
    String quality();

    /** What the run has shown of each rule so far. Allocates. */
    List<RuleSummary> rules();

    /** All that the run has shown so far. Allocates. */
    RunTotals totals();

    /** Says that one output has failed. That is an error, and the run goes on. */
    void outputFailed(Exception failure);
}
