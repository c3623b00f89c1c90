package org.vespec.runtime.internal;

/** Only violations of an error make a run fail. */
public enum RuleSeverity {
    ERROR,
    WARNING
}
