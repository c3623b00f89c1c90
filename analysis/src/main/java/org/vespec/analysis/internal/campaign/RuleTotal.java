package org.vespec.analysis.internal.campaign;

import org.vespec.runtime.internal.RuleDetails;

/** One rule over many recordings. The last four fields count recordings. */
final class RuleTotal {
    final String name;
    long violations;
    long validations;
    long pending;
    long violatedIn;
    long triggeredIn;
    long endedIn;
    long setAsideIn;

    RuleTotal(String name) {
        this.name = name;
    }

    void add(RuleDetails rule) {
        violations += rule.violations();
        validations += rule.validations();
        pending += rule.pending();
        violatedIn += rule.violations() > 0 ? 1 : 0;
        triggeredIn += rule.wasTriggered() ? 1 : 0;
        endedIn += rule.endedMonitors() > 0 ? 1 : 0;
        setAsideIn += rule.isSetAside() ? 1 : 0;
    }
}
