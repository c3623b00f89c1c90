package org.vespec.benchmarks.rules;

/** The ten patterns of Dogan Ulus's Timescales benchmark, and an untimed rule to compare them with. */
public enum Pattern {
    UNTIMED("[](r => (!p S q))"),
    ABSENT_AQ("<*>[0s, High] q => (!p S q)"),
    ABSENT_BR("r => [*][0s, High] !p"),
    ABSENT_BQR("r /\\ !q /\\ <*>q => (!p S[Low, High] q)"),
    ALWAYS_AQ("<*>[0s, High] q => (p S q)"),
    ALWAYS_BR("r => [*][0s, High] p"),
    ALWAYS_BQR("r /\\ !q /\\ <*>q => (p S[Low, High] q)"),
    RECUR_GLB("<*>[0s, High] p"),
    RECUR_BQR("r /\\ !q /\\ <*>q => (<*>[0s, High](p \\/ q) S q)"),
    RESPOND_GLB("(s => <*>[Low, High] p) /\\ !(!s S[High, inf] p)"),
    RESPOND_BQR("r /\\ !q /\\ <*>q => (((s => <*>[Low, High] p) /\\ !(!s S[High, inf] p)) S q)");

    private final String formula;

    Pattern(String formula) {
        this.formula = formula;
    }

    static int lowFor(int bound) {
        return 3 * bound / 10;
    }

    /** The events are the four lowest bits of a one-byte packet, and a step is a millisecond. */
    String spec(int bound) {
        return """
               Constants{ Low = %dms; High = %dms; }
               Vars{ Shared{
                 p{ Type: Boolean; StartPos: 7; } q{ Type: Boolean; StartPos: 6; }
                 r{ Type: Boolean; StartPos: 5; } s{ Type: Boolean; StartPos: 4; }
               } }
               Properties{ %s Rule: %s }
               """.formatted(lowFor(bound), bound, this == UNTIMED ? "" : "each", formula);
    }
}
