package org.vespec.analysis.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.adapters.internal.mvb.CaptureQuality;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;

/**
 * How a run ended.
 *
 * @param totals what it has shown, as a value
 * @param engine the monitor, for what the totals leave out
 * @param bus what the frames showed of the recorder and the ports; it has seen nothing if they are no MVB's
 * @param unreadable lines, records and files that could not be read
 * @param counts what else the source counted, by the phrase that follows each count
 * @param error why the run or one of its outputs failed, or empty
 * @param isCutShort whether an error or a closed pipe left input unchecked
 */
public record RunSummary(
        RunTotals totals,
        Engine engine,
        List<InputInfo> inputs,
        CaptureQuality bus,
        long unreadable,
        Map<String, Long> counts,
        String error,
        boolean isCutShort) {

    /** Whether the run or an output failed, some input could not be read, or the spec's Java code threw. */
    public boolean hasErrors() {
        return !error.isEmpty() || unreadable > 0 || engine.exceptions() > 0;
    }

    /** What one input or more cannot show. */
    public Set<String> blindSpots() {
        return RunRemarks.blindSpots(inputs);
    }
}
