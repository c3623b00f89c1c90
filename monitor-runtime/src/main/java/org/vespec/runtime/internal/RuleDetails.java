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

    /** The smallest end of a time bound that is above 1 ns, in nanoseconds; {@code Long.MAX_VALUE} if there is none. */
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

    /** The rule's {@code Id}, or empty. */
    String id();

    RuleSeverity severity();

    KeyRole keyRole();

    /** Whether the formula has a next operator. */
    boolean asksForNextPacket();

    /** The variables of imported files that the rule reads, itself or through its events. Empty in format 1. */
    List<String> libraryVariables();

    /** Those of {@link #libraryVariables} that must be true at some packet for the rule ever to be violated. */
    List<String> neededToFail();

    /** How many checks were really put to the test, and held. Format 1 can tell only 0 from 1 or more. */
    long held();

    /** False in format 1, where {@link #held} is no count, and takes no account of unknown values or empty windows. */
    boolean countsChecks();

    /** Why no check was put to the test. It has a meaning only while there is no violation, and none held. */
    Inconclusive whyUntested();
}
