package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;

/** Everything besides the rules that a reader must know before trusting them, a sentence each. */
final class RunRemarks {
    private final List<String> remarks = new ArrayList<>();

    /** @param stoppedBy why input was left unchecked, or empty */
    RunRemarks(Engine engine, String stoppedBy) {
        if (!stoppedBy.isEmpty()) {
            remarks.add("The run stopped early, and the rest is unchecked: " + stoppedBy);
        } else if (engine.packets() == 0) {
            remarks.add("The input holds no packet, so nothing was checked.");
        } else if (engine.rules().isEmpty()) {
            remarks.add("The spec holds no rule, so nothing was checked.");
        }
    }

    static Set<String> blindSpots(List<InputInfo> inputs) {
        Set<String> all = new LinkedHashSet<>();
        for (InputInfo input : inputs) {
            all.addAll(input.blindSpots());
        }
        return all;
    }

    List<String> with(Engine engine, long unreadable, Map<String, Long> counts, List<InputInfo> inputs) {
        count("Unreadable lines or records", unreadable);
        count("Exceptions in the spec's Java code", engine.exceptions());
        count("Packets too short for a field that the spec reads", engine.shortPackets());
        count("Packets whose time ran backwards and was held", engine.backwardTimes());
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            String what = count.getKey();
            count(Character.toUpperCase(what.charAt(0)) + what.substring(1), count.getValue());
        }
        Set<String> blindSpots = blindSpots(inputs);
        if (!blindSpots.isEmpty()) {
            remarks.add("This input cannot show: " + String.join(", ", blindSpots) + ".");
        }
        return remarks;
    }

    private void count(String what, long count) {
        if (count > 0) {
            remarks.add(what + ": " + Counts.grouped(count) + ".");
        }
    }
}
