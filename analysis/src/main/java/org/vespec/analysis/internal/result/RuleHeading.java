package org.vespec.analysis.internal.result;

import java.io.Serializable;
import org.vespec.runtime.internal.Requirement;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.RuleSeverity;

/**
 * A rule as the spec declares it.
 *
 * @param id empty if it has none
 * @param description the comment above it, on one line, or empty
 * @param place {@code FILE:LINE}
 * @param text as VeSpec, with its name, keys and condition
 * @param isWhenSentence whether its checks begin with a trigger and have steps
 */
public record RuleHeading(
        String name,
        String id,
        boolean isWarning,
        String description,
        String place,
        String text,
        boolean isWhenSentence)
        implements Serializable {

    public static RuleHeading of(RuleDetails rule) {
        String scope = (rule.keyName().isEmpty() ? "" : " per " + rule.keyName())
                + (rule.condition().isEmpty() ? "" : " when " + rule.condition());
        String word = rule instanceof Requirement ? "require " : rule.isEach() ? "each " : "";
        return new RuleHeading(
                rule.name(),
                rule.id(),
                rule.severity() == RuleSeverity.WARNING,
                rule.description().replace('\n', ' '),
                rule.place(),
                word + rule.name() + scope + ": " + rule.formula(),
                rule instanceof Requirement sentence && sentence.kind() == Requirement.Kind.CHECKS);
    }

    /** As every output spells it. */
    public String severity() {
        return isWarning ? "warning" : "error";
    }

    /** {@code Slows}, or {@code Slows [TCMS-12, warning]}. */
    public String label() {
        if (id.isEmpty() && !isWarning) {
            return name;
        }
        return name + " [" + id + (isWarning ? id.isEmpty() ? "warning" : ", warning" : "") + "]";
    }
}
