package org.vespec.runtime.internal;

import java.util.List;
import org.vespec.runtime.Rule;

/** What summaries and reports say of a rule. */
public interface RuleDetails extends Rule {
    /** The position among the spec's rules, from 0. */
    int index();

    /** {@code FILE:LINE} of the declaration. */
    String place();

    /** The comment right above the declaration, or empty. */
    String description();

    boolean isEach();

    /** The name of the {@code per} variable, or empty. */
    String keyName();

    /** The {@code when} condition as VeSpec text, or empty. */
    String condition();

    boolean hasTimeBounds();

    /** The smallest end of a time bound that is above zero, in nanoseconds; {@code Long.MAX_VALUE} if there is none. */
    long finestBound();

    /** Whether the rule saw a packet at which its premise held. One that never did has shown nothing. */
    boolean wasTriggered();

    /** Monitors that a verdict has ended for good: 0 or 1, or a count of keys under {@code per}. */
    long endedMonitors();

    /** The packet at which the latest of them ended; 0 if none did. */
    long endedAt();

    /** Indexes into {@link Engine#signals()} of the signals that the rule reads. */
    List<Integer> signals();

    /** Stops checking the rule, because the source cannot show what it asks. */
    void setAside();

    boolean isSetAside();
}
