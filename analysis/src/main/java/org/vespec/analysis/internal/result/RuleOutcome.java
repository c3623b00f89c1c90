package org.vespec.analysis.internal.result;

/** What runs have shown of one rule. What a reader must not miss comes first. */
public enum RuleOutcome {
    VIOLATED("violated"),
    /** No check failed, and none was really put to the test. */
    UNTESTED("untested"),
    /** No check failed, and at least one was really put to the test and held. */
    PASSED("passed");

    private final String word;

    RuleOutcome(String word) {
        this.word = word;
    }

    @Override
    public String toString() {
        return word;
    }
}
