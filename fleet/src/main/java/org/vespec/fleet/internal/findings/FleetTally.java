package org.vespec.fleet.internal.findings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vespec.fleet.internal.result.RunFigures;
import org.vespec.fleet.internal.result.RunFiles;

/** All runs added up, in memory that grows with trains and rules but not with runs. */
public final class FleetTally {
    /** A train stands out with this many times the violations that the usual rate would give it, and a few more. */
    static final int UNUSUAL_FACTOR = 3;

    static final int UNUSUAL_SURPLUS = 5;

    /** One rule on one train. */
    record Finding(TrainTally train, RuleTally rule) {}

    /** The usual rate is the median of the other trains that have tested the rule. */
    record Outlier(Finding finding, double usualRate) {}

    record ShrinkingMargin(Finding finding, MarginTrend trend) {}

    final TrainTally fleet = new TrainTally("");
    private final Map<String, TrainTally> trains = new LinkedHashMap<>();
    private final List<String> problems;

    /** The problems are those that belong to no run. */
    public FleetTally(Collection<String> trainNames, List<String> problems) {
        trainNames.forEach(name -> trains.put(name, new TrainTally(name)));
        this.problems = new ArrayList<>(problems);
    }

    void add(RunFiles run, RunFigures figures) {
        fleet.add(run, figures);
        Objects.requireNonNull(trains.get(run.first().train())).add(run, figures);
        problems.addAll(figures.problems());
    }

    Collection<TrainTally> trains() {
        return trains.values();
    }

    /** Why some of the archive went unchecked, each with its place. */
    public List<String> problems() {
        return problems;
    }

    /** Whether a rule of the severity Error is violated; if the check is strict, also whether no train tested one. */
    public boolean fails(boolean isStrict) {
        return isStrict && !untested().isEmpty()
                || fleet.rules.stream()
                        .anyMatch(rule ->
                                rule.violations() > 0 && !rule.sum.rule().isWarning());
    }

    List<RuleTally> untested() {
        return fleet.rules.stream().filter(RuleTally::isUntested).toList();
    }

    /** One rule on each train that has a run. */
    List<Finding> onEachTrain(int rule) {
        return trains().stream()
                .filter(train -> train.runs > 0)
                .map(train -> new Finding(train, train.rules.get(rule)))
                .toList();
    }

    /** By rule, and then the most violations first. */
    List<Finding> violated() {
        List<Finding> found = new ArrayList<>();
        for (int rule = 0; rule < fleet.rules.size(); rule++) {
            onEachTrain(rule).stream()
                    .filter(finding -> finding.rule.violations() > 0)
                    .sorted(Comparator.comparingLong(finding -> -finding.rule.violations()))
                    .forEach(found::add);
        }
        return found;
    }

    List<Outlier> outliers() {
        List<Outlier> found = new ArrayList<>();
        for (int rule = 0; rule < fleet.rules.size(); rule++) {
            List<Finding> byRate = onEachTrain(rule).stream()
                    .filter(finding -> !finding.rule.isUntested() && finding.rule.hours() > 0)
                    .sorted(Comparator.comparingDouble(finding -> -finding.rule.rate()))
                    .toList();
            for (int i = 0; byRate.size() > 1 && i < byRate.size(); i++) {
                RuleTally own = byRate.get(i).rule;
                double usual = medianWithout(byRate, i);
                if ((double) own.violations() >= UNUSUAL_FACTOR * usual * own.hours() + UNUSUAL_SURPLUS) {
                    found.add(new Outlier(byRate.get(i), usual));
                }
            }
        }
        return found;
    }

    private static double medianWithout(List<Finding> byRate, int own) {
        int lower = (byRate.size() - 2) / 2;
        int upper = (byRate.size() - 1) / 2;
        return (byRate.get(lower < own ? lower : lower + 1).rule.rate()
                        + byRate.get(upper < own ? upper : upper + 1).rule.rate())
                / 2;
    }

    /** The nearest to its limit first. */
    List<ShrinkingMargin> shrinkingMargins() {
        List<ShrinkingMargin> found = new ArrayList<>();
        for (TrainTally train : trains()) {
            for (RuleTally rule : train.rules) {
                for (MarginTrend trend : rule.trends.values()) {
                    if (trend.isShrinking()) {
                        found.add(new ShrinkingMargin(new Finding(train, rule), trend));
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(margin -> -(double) margin.trend.latest / (double) margin.trend.limit));
        return found;
    }
}
