package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vespec.runtime.internal.RuleDetails;

/** Where the violations of a finished run are. */
public final class FaultyPlaces {
    /** Ports that began to fail go before those that always did, but leave the worst of them a row on the screen. */
    private static final int MOST_LEADING = 10;

    private final List<FaultyPlace> ranked = new ArrayList<>();
    private final Map<Integer, List<ViolationGroup>> byRule = new HashMap<>();
    private final JointFailure outbreak;
    private boolean isAnyPlaced;

    FaultyPlaces(List<ViolationGroup> groups, long packets, long startTime) {
        Map<String, FaultyPlace> byPlace = new HashMap<>();
        for (ViolationGroup group : groups) {
            group.finish(packets);
            FaultyPlace suspect = byPlace.get(group.where());
            if (suspect == null || group.where().isEmpty()) {
                suspect = new FaultyPlace(group);
                byPlace.put(group.where(), suspect);
                ranked.add(suspect);
            } else {
                suspect.add(group);
            }
            isAnyPlaced |= !group.where().isEmpty();
            List<ViolationGroup> ofRule = byRule.get(group.rule().index());
            if (ofRule == null) {
                ofRule = new ArrayList<>();
                byRule.put(group.rule().index(), ofRule);
            }
            ofRule.add(group);
        }
        Collections.sort(ranked);
        outbreak = new JointFailure(ranked, startTime);
        List<FaultyPlace> leading = outbreak.suspects();
        leading = leading.subList(0, Math.min(leading.size(), MOST_LEADING));
        ranked.removeAll(leading);
        ranked.addAll(0, leading);
        for (List<ViolationGroup> ofRule : byRule.values()) {
            ofRule.sort(new LargestFirst());
        }
    }

    /** The worst first; empty if no violation belongs to a port, device or key. */
    public List<FaultyPlace> ranked() {
        return isAnyPlaced ? ranked : List.of();
    }

    /** The largest first. */
    public List<ViolationGroup> of(RuleDetails rule) {
        return byRule.getOrDefault(rule.index(), List.of());
    }

    /** The worst places of a rule in a few words, such as {@code port 0x31f from 4.1 s, and 8 more}. */
    public String brief(RuleDetails rule) {
        List<ViolationGroup> groups = of(rule);
        if (groups.isEmpty() || groups.get(0).where().isEmpty()) {
            return "";
        }
        return groups.get(0).where() + " from " + groups.get(0).began()
                + (groups.size() > 1 ? ", and " + (groups.size() - 1) + " more" : "");
    }

    /** A sentence that names the ports which began to fail at about one time, or empty. */
    public String together(int mostNamed) {
        return outbreak.sentence(mostNamed);
    }

    private static final class LargestFirst implements Comparator<ViolationGroup> {
        @Override
        public int compare(ViolationGroup one, ViolationGroup other) {
            return one.count() != other.count()
                    ? Long.compare(other.count(), one.count())
                    : one.first().compareTo(other.first());
        }
    }
}
