package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.Rule;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;

/**
 * How a run ended.
 *
 * @param engine the monitor, with its rules and counts
 * @param startTime of the first packet that has a time, or {@link #NO_TIME}; {@code engine.time()} is the end
 * @param unreadable lines, records and files that could not be read
 * @param counts what else the source counted, by the phrase that follows each count
 * @param error why the run failed, or empty
 * @param isCutShort whether an error or a closed pipe left input unchecked
 */
public record RunSummary(
        Engine engine,
        List<InputInfo> inputs,
        long startTime,
        long unreadable,
        Map<String, Long> counts,
        String error,
        boolean isCutShort) {
    public static final long NO_TIME = -1;

    public long violations() {
        long total = 0;
        for (Rule rule : engine.rules()) {
            total += rule.violations();
        }
        return total;
    }

    /** Whether the run failed, some input could not be read, or the spec's Java code threw. */
    public boolean hasErrors() {
        return !error.isEmpty() || unreadable > 0 || engine.exceptions() > 0;
    }

    /** Whether some of the input, or some of the spec's code, went unchecked. */
    public boolean isIncomplete() {
        return isCutShort || hasErrors();
    }

    /** What one input or more cannot show. */
    public Set<String> blindSpots() {
        Set<String> all = new LinkedHashSet<>();
        for (InputInfo input : inputs) {
            all.addAll(input.blindSpots());
        }
        return all;
    }

    /** Everything besides the rules that a reader must know before trusting them, a sentence each. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (isCutShort) {
            remarks.add("The run stopped early, and the rest is unchecked" + (error.isEmpty() ? "." : ": " + error));
        } else if (engine.packets() == 0) {
            remarks.add("The input holds no packet, so nothing was checked.");
        } else if (engine.rules().isEmpty()) {
            remarks.add("The spec holds no rule, so nothing was checked.");
        }
        addCount(remarks, "Unreadable lines or records", unreadable);
        addCount(remarks, "Exceptions in the spec's Java code", engine.exceptions());
        addCount(remarks, "Packets too short for a field that the spec reads", engine.shortPackets());
        addCount(remarks, "Packets whose time ran backwards and was held", engine.backwardTimes());
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            String what = count.getKey();
            addCount(remarks, Character.toUpperCase(what.charAt(0)) + what.substring(1), count.getValue());
        }
        Set<String> blindSpots = blindSpots();
        if (!blindSpots.isEmpty()) {
            remarks.add("This input cannot show: " + String.join(", ", blindSpots) + ".");
        }
        return remarks;
    }

    private static void addCount(List<String> remarks, String what, long count) {
        if (count > 0) {
            remarks.add(what + ": " + Counts.grouped(count) + ".");
        }
    }
}
