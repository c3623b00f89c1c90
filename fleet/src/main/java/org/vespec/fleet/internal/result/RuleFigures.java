package org.vespec.fleet.internal.result;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.TimeMargin;
import org.vespec.analysis.internal.text.Json;

/**
 * What one run or several have shown of one rule.
 *
 * @param why the rule is untested, or empty
 * @param checks negative if the monitor does not count them
 * @param margins of the time limits that were met at least once
 */
public record RuleFigures(
        Declared rule,
        boolean wasTested,
        String why,
        long checks,
        long violations,
        long validations,
        long pending,
        List<TimeMargin> margins,
        @Nullable FirstViolation first)
        implements Serializable {

    /** The id and the description may be empty. */
    public record Declared(String name, String id, boolean isWarning, String description) implements Serializable {
        public String label() {
            return name + (id.isEmpty() ? "" : " [" + id + "]") + (isWarning ? " (warning)" : "");
        }
    }

    /**
     * Where a rule first broke.
     *
     * @param time nanoseconds, or -1
     * @param files those of the train that show it, with what led up to it
     */
    public record FirstViolation(long time, List<String> files) implements Serializable {}

    public static String severity(boolean isWarning) {
        return isWarning ? "warning" : "error";
    }

    public RuleOutcome outcome() {
        return violations > 0 ? RuleOutcome.VIOLATED : wasTested ? RuleOutcome.PASSED : RuleOutcome.UNTESTED;
    }

    /** The longest that a step of a {@code when} sentence took to be met, or {@link TimeMargin#NONE}. */
    public long slowest() {
        return margins.stream()
                .filter(margin -> margin.step() > 0)
                .mapToLong(TimeMargin::slowest)
                .max()
                .orElse(TimeMargin.NONE);
    }

    /** This and a later run together. The reason for being untested is the later one's only if that says more. */
    public RuleFigures plus(RuleFigures later, boolean saysMore) {
        boolean tested = wasTested || later.wasTested;
        Map<Integer, TimeMargin> closest = new TreeMap<>();
        Stream.of(margins, later.margins)
                .flatMap(Collection::stream)
                .forEach(margin -> closest.merge(
                        margin.step(), margin, (one, other) -> one.slowest() > other.slowest() ? one : other));
        return new RuleFigures(
                rule,
                tested,
                tested ? "" : saysMore ? later.why : why,
                checks < 0 ? checks : checks + later.checks,
                violations + later.violations,
                validations + later.validations,
                pending + later.pending,
                List.copyOf(closest.values()),
                first == null ? later.first : first);
    }

    /** As one of the {@code properties} of a summary. */
    public void writeTo(Json json) {
        json.beginObject()
                .field("name", rule.name())
                .field("violations", violations)
                .field("validations", validations)
                .field("pending", pending)
                .field("result", outcome().toString())
                .field("severity", severity(rule.isWarning()));
        RunOutput.optional(json, "id", rule.id());
        RunOutput.optional(json, "why", why);
        if (checks >= 0) {
            json.field("checks", checks);
        }
        if (slowest() >= 0) {
            json.timeField("slowest", slowest());
        }
        json.endObject();
    }
}
