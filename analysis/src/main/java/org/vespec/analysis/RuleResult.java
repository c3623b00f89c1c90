package org.vespec.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.PlaceCount;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.TimeMargin;

/** What one run or several have shown of one rule. It never changes. */
public final class RuleResult {
    /** How a rule ended. */
    public enum Outcome {
        VIOLATED,
        /** No check failed, and at least one was really put to the test and held. */
        PASSED,
        /** No check failed, and none was really put to the test. */
        UNTESTED
    }

    /**
     * How close the train came to a time limit of a requirement, in nanoseconds.
     *
     * @param step of a {@code when} sentence, from 1; 0 for {@code tolerate} and {@code every}
     * @param slowest the longest time that was still within the limit
     */
    public record Margin(int step, long slowest, long limit) {}

    private final RuleSummary rule;

    RuleResult(RuleSummary rule) {
        this.rule = rule;
    }

    public String name() {
        return rule.name();
    }

    /** The rule's {@code Id}, or empty. */
    public String id() {
        return rule.heading().id();
    }

    /** Whether the rule's {@code Severity} is {@code Warning}. */
    public boolean isWarning() {
        return rule.heading().isWarning();
    }

    /** The comment above the rule, or empty. */
    public String description() {
        return rule.heading().description();
    }

    public Outcome outcome() {
        return switch (rule.outcome()) {
            case VIOLATED -> Outcome.VIOLATED;
            case PASSED -> Outcome.PASSED;
            case UNTESTED -> Outcome.UNTESTED;
        };
    }

    /** Why the rule is untested, for people; or empty. */
    public String why() {
        return rule.why();
    }

    /** The checks that failed, or were really put to the test and held. Jars of the first format do not count them. */
    public OptionalLong checks() {
        return rule.counts().checks() == RuleCounts.UNKNOWN
                ? OptionalLong.empty()
                : OptionalLong.of(rule.counts().checks());
    }

    public long violations() {
        return rule.violations();
    }

    public long validations() {
        return rule.counts().validations();
    }

    /** The checks that were still undecided when the input ended. */
    public long pending() {
        return rule.counts().pending();
    }

    /** One for each time limit that was met at least once. */
    public List<Margin> margins() {
        return rule.margins().stream()
                .filter(margin -> margin.slowest() != TimeMargin.NONE)
                .map(margin -> new Margin(margin.step(), margin.slowest(), margin.limit()))
                .toList();
    }

    /** When the violations began, in nanoseconds, leaving out strays that came long before; empty without any, or without times. */
    public OptionalLong began() {
        return rule.places().stream()
                .map(PlaceCount::began)
                .filter(Moment::isTimed)
                .mapToLong(Moment::time)
                .min();
    }

    /** The violations at each port, device or key, the worst first. Those that belong to none are under the empty name. */
    public Map<String, Long> places() {
        Map<String, Long> places = new LinkedHashMap<>();
        rule.places().forEach(place -> places.merge(place.where(), place.violations(), Long::sum));
        return Collections.unmodifiableMap(places);
    }

    @Override
    public String toString() {
        return rule.heading().label() + ": " + rule.outcome() + (why().isEmpty() ? "" : ", as " + why());
    }
}
