package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.RuleDetails;

/** What a run has shown of one rule. */
public enum RuleResult {
    VIOLATED("violated"),
    SET_ASIDE("set aside"),
    VALIDATED("validated"),
    NEVER_TRIGGERED("never triggered"),
    NO_VIOLATION("no violation");

    private final String words;

    RuleResult(String words) {
        this.words = words;
    }

    public static RuleResult of(RuleDetails rule) {
        if (rule.violations() > 0) {
            return VIOLATED;
        }
        if (rule.isSetAside()) {
            return SET_ASIDE;
        }
        if (!rule.wasTriggered()) {
            return NEVER_TRIGGERED;
        }
        return rule.validations() > 0 ? VALIDATED : NO_VIOLATION;
    }

    /** Whether the run says nothing about the rule, so that it must not count as passed. */
    public boolean isUnproven() {
        return this == SET_ASIDE || this == NEVER_TRIGGERED;
    }

    /** Why the rule was not checked to the end of the input; empty if it was. */
    public static String note(RuleDetails rule) {
        List<String> notes = new ArrayList<>();
        if (rule.endedMonitors() > 0) {
            notes.add(
                    rule.keyName().isEmpty()
                            ? "ended at packet " + rule.endedAt()
                            : "ended for " + Counts.of(rule.endedMonitors(), "key") + ", last at packet "
                                    + rule.endedAt());
        }
        if (rule.isSetAside()) {
            notes.add("set aside, as the input's times are too coarse");
        }
        return String.join("; ", notes);
    }

    @Override
    public String toString() {
        return words;
    }
}
