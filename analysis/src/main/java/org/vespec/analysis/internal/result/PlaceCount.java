package org.vespec.analysis.internal.result;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The violations of one rule at one port, device or key.
 *
 * @param where empty for those that belong to nothing in particular
 * @param began when the trouble began; over several runs, in the earliest
 */
public record PlaceCount(String where, long violations, Moment began, Moment last) implements Serializable {
    /** The keys of many runs could otherwise fill any memory. */
    private static final int MOST_PLACES = 10_000;

    /** The largest first. Those past the limit are counted under no place. */
    static List<PlaceCount> sum(List<PlaceCount> some, List<PlaceCount> others) {
        if (some.isEmpty() || others.isEmpty()) {
            return some.isEmpty() ? others : some;
        }
        Map<String, PlaceCount> byName = new HashMap<>();
        Stream.concat(some.stream(), others.stream())
                .forEach(place -> byName.merge(place.where, place, PlaceCount::plus));
        if (byName.size() > MOST_PLACES) {
            for (PlaceCount rare : largestFirst(byName).subList(MOST_PLACES / 2, byName.size())) {
                if (!rare.where.isEmpty()) {
                    byName.remove(rare.where);
                    byName.merge("", new PlaceCount("", rare.violations, rare.began, rare.last), PlaceCount::plus);
                }
            }
        }
        return largestFirst(byName);
    }

    private static List<PlaceCount> largestFirst(Map<String, PlaceCount> byName) {
        return byName.values().stream()
                .sorted(Comparator.comparingLong(PlaceCount::violations)
                        .reversed()
                        .thenComparing(PlaceCount::where))
                .toList();
    }

    private PlaceCount plus(PlaceCount other) {
        return new PlaceCount(
                where,
                violations + other.violations,
                other.began.time() < began.time() ? other.began : began,
                other.last.time() > last.time() ? other.last : last);
    }
}
