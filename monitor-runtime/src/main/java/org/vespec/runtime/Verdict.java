package org.vespec.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A decided rule. The monitor reuses this object: copy what you need before the listener returns. */
public interface Verdict {
    Rule rule();

    /** True for a violation, false for a validation. */
    boolean isViolation();

    /** The number of the latest packet, counted from 1. */
    long packet();

    /** The time of that packet, or the clock reading that passed a deadline; 0 on input without times. */
    long time();

    /** The packet at which an {@code each} rule is false; 0 for other rules. */
    long origin();

    /** The time of the origin; 0 for other rules. */
    long originTime();

    /** The value of the {@code per} variable, an integer in decimal; null without {@code per}. */
    @Nullable
    String key();

    /** The part of the formula that failed, as VeSpec text; the whole formula for a validation. */
    String failedPart();

    /** Why that part failed, in a few plain words; empty for a validation. */
    String reason();

    /** The events, variables and signals that the rule reads, as they are now. Allocates. */
    Map<String, String> values();
}
