package org.vespec.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.result.RuleHeading;

/** One violation, explained. It never changes, and may be kept. Texts are for people, and later releases may reword them. */
public final class Violation {
    private final RuleHeading heading;
    private final ShownViolation shown;

    Violation(RuleHeading heading, ShownViolation shown) {
        this.heading = heading;
        this.shown = shown;
    }

    /** The rule's name. */
    public String rule() {
        return heading.name();
    }

    /** The rule's {@code Id}, or empty. */
    public String id() {
        return heading.id();
    }

    /** Whether the rule's {@code Severity} is {@code Warning}. */
    public boolean isWarning() {
        return heading.isWarning();
    }

    /** The recording that was being read when the verdict fell. */
    public String recording() {
        return shown.input;
    }

    /** The number of the latest packet when the verdict fell, counted from 1 through all recordings. */
    public long packet() {
        return shown.decision.packet();
    }

    /** The time of that packet in nanoseconds, or the clock reading that passed a deadline; empty without times. */
    public OptionalLong time() {
        return RunResult.optional(shown.decision.time());
    }

    /** The packet at which an {@code each} or {@code require} rule is false; 0 for other rules. */
    public long origin() {
        return shown.hasOwnOrigin ? shown.origin.packet() : 0;
    }

    /** The time of the origin; empty without one, or without times. */
    public OptionalLong originTime() {
        return shown.hasOwnOrigin ? RunResult.optional(shown.origin.time()) : OptionalLong.empty();
    }

    /** The key under {@code per}, as text. */
    public Optional<String> key() {
        return Optional.ofNullable(shown.key);
    }

    /** The port, device or key, such as {@code port 0x210}; or empty. */
    public String where() {
        return shown.where;
    }

    /** The part of the rule that failed, as VeSpec text. */
    public String failedPart() {
        return shown.failedPart;
    }

    /** Why it failed. */
    public String reason() {
        return shown.reason;
    }

    /** What the rule reads, at the decision. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(shown.values);
    }

    /** The same at the origin; empty if that is the deciding packet, or if they could not be kept. */
    public Map<String, String> originValues() {
        return Collections.unmodifiableMap(shown.originValues);
    }

    /** A reason to doubt the violation, such as frames that were lost beside it; or empty. */
    public String note() {
        return shown.note;
    }

    @Override
    public String toString() {
        return heading.label() + " at " + shown.origin + ": " + shown.reason;
    }
}
