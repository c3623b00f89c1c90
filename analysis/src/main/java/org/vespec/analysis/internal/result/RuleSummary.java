package org.vespec.analysis.internal.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What one run or several have shown of one rule.
 *
 * @param why the rule is untested, or empty
 * @param notes what else limits the result of a single run, a few words each
 * @param margins one for each time limit of a requirement
 * @param places where its violations are, the largest first; empty if they were not grouped
 */
public record RuleSummary(
        RuleHeading heading,
        RuleCounts counts,
        RunCounts runs,
        String why,
        List<String> notes,
        List<TimeMargin> margins,
        List<PlaceCount> places)
        implements Serializable {

    public String name() {
        return heading.name();
    }

    public long violations() {
        return counts.violations();
    }

    public RuleOutcome outcome() {
        return runs.outcome();
    }

    /** Whether this rule makes the whole check fail; if that is strict, an untested rule does too. */
    public boolean fails(boolean isStrict) {
        return violations() > 0 ? !heading.isWarning() : isStrict && outcome() == RuleOutcome.UNTESTED;
    }

    public RuleSummary withPlaces(List<PlaceCount> grouped) {
        return new RuleSummary(heading, counts, runs, why, notes, margins, grouped);
    }

    /** The other is of the same rule. */
    RuleSummary plus(RuleSummary other) {
        RunCounts allRuns = runs.plus(other.runs);
        List<TimeMargin> closest = new ArrayList<>();
        for (int i = 0; i < margins.size(); i++) {
            closest.add(margins.get(i).plus(other.margins.get(i)));
        }
        // A run that began a check says more than one that never met the premise.
        String reason = other.runs.triggered() > 0 && runs.triggered() == 0 ? other.why : why;
        return new RuleSummary(
                heading,
                counts.plus(other.counts),
                allRuns,
                allRuns.outcome() == RuleOutcome.UNTESTED ? reason : "",
                List.of(allRuns.describe()),
                closest,
                PlaceCount.sum(places, other.places));
    }

    /** The longest that a step of a {@code when} sentence took to be met, or {@link TimeMargin#NONE}. */
    public long slowest() {
        long slowest = TimeMargin.NONE;
        for (TimeMargin margin : margins) {
            slowest = margin.step() > 0 ? Math.max(slowest, margin.slowest()) : slowest;
        }
        return slowest;
    }

    /** The margins that were measured, in words. */
    public List<String> marginTexts() {
        List<String> texts = new ArrayList<>();
        for (TimeMargin margin : margins) {
            if (margin.slowest() != TimeMargin.NONE) {
                String doubt = violations() > 0 ? " where it held" : "";
                texts.add((margins.size() > 1 ? "step " + margin.step() + ": " : "") + margin + doubt);
            }
        }
        return texts;
    }

    /** The worst places in a few words, such as {@code port 0x31f from 4.1 s, and 8 more}; or empty. */
    public String placesText() {
        if (places.isEmpty() || places.get(0).where().isEmpty()) {
            return "";
        }
        return places.get(0).where()
                + (runs.all() == 1 ? " from " + places.get(0).began() : "")
                + (places.size() > 1 ? ", and " + (places.size() - 1) + " more" : "");
    }

    /** All that explains the outcome but the margins, a few words each. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        String first = why.isEmpty() ? placesText() : why;
        if (!first.isEmpty()) {
            remarks.add(first);
        }
        remarks.addAll(notes);
        return remarks;
    }
}
