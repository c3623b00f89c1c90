package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;

/** Where the violations of a finished run are. */
public final class FaultyPlaces {
    /** Ports that began to fail go before those that always did, but leave the worst of them a row on the screen. */
    private static final int MOST_LEADING = 10;

    private static final int NAMED_PLACES = 6;

    private final List<FaultyPlace> ranked = new ArrayList<>();
    private final Map<Integer, List<ViolationGroup>> byRule = new HashMap<>();
    private final RecorderExcuses excuses;
    private final JointFailure jointFailure;
    private boolean isAnyPlaced;

    FaultyPlaces(List<ViolationGroup> groups, RunSummary summary) {
        RunTotals totals = summary.totals();
        excuses = new RecorderExcuses(summary.bus(), totals.end());
        Map<String, List<ViolationGroup>> byPlace = new LinkedHashMap<>();
        for (ViolationGroup group : groups) {
            group.finish(totals.packets());
            isAnyPlaced |= !group.where().isEmpty();
            add(byPlace, group.where(), group);
            add(byRule, group.rule().index(), group);
        }
        for (List<ViolationGroup> ofPlace : byPlace.values()) {
            ranked.add(new FaultyPlace(ofPlace, excuses));
        }
        Collections.sort(ranked);
        jointFailure = new JointFailure(ranked, totals.start(), excuses);
        List<FaultyPlace> leading = jointFailure.places();
        leading = leading.subList(0, Math.min(leading.size(), MOST_LEADING));
        ranked.removeAll(leading);
        ranked.addAll(0, leading);
        for (List<ViolationGroup> ofRule : byRule.values()) {
            ofRule.sort(new WorstFirst());
        }
    }

    private static <K> void add(Map<K, List<ViolationGroup>> lists, K key, ViolationGroup group) {
        List<ViolationGroup> list = lists.getOrDefault(key, new ArrayList<>());
        list.add(group);
        lists.put(key, list);
    }

    private final class WorstFirst implements Comparator<ViolationGroup> {
        @Override
        public int compare(ViolationGroup one, ViolationGroup other) {
            boolean isExcused = excuses.explains(one);
            if (isExcused != excuses.explains(other)) {
                return isExcused ? 1 : -1;
            }
            return one.count() != other.count()
                    ? Long.compare(other.count(), one.count())
                    : one.first().compareTo(other.first());
        }
    }

    /** The worst first; empty if no violation belongs to a port, device or key. */
    public List<FaultyPlace> ranked() {
        return isAnyPlaced ? ranked : List.of();
    }

    /** Whether there is a violation that no poor recorder explains. */
    public boolean isAnyUnexplained() {
        return ranked.stream().anyMatch(place -> !place.isExplained());
    }

    /** The worst first, for the rule of this index. */
    public List<ViolationGroup> ofRule(int index) {
        return byRule.getOrDefault(index, List.of());
    }

    /**
     * A sentence that names the ports which began to fail at about one time, or else what stands out from the losses of a
     * poor recorder; or empty.
     */
    public String finding(int mostNamed) {
        String together = jointFailure.sentence(mostNamed);
        if (!together.isEmpty() || !excuses.isRecorderAtFault() || ranked().isEmpty()) {
            return together;
        }
        List<String> standing = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        for (FaultyPlace place : ranked) {
            if (!place.isExplained()) {
                ViolationGroup group = place.clearest();
                (place.mayRestOnLosses() ? doubtful : standing)
                        .add(group.rule().name() + (group.where().isEmpty() ? "" : " at " + group.where()) + " from "
                                + place.began());
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!standing.isEmpty()) {
            sentences.add(
                    "What stands out from the recorder's losses: " + Counts.firstOf(standing, NAMED_PLACES) + ".");
        }
        if (!doubtful.isEmpty()) {
            sentences.add("What may be the train's, or rest on lost samples: " + Counts.firstOf(doubtful, NAMED_PLACES)
                    + ".");
        }
        return sentences.isEmpty() ? "No port stands out from the recorder's losses." : String.join(" ", sentences);
    }
}
