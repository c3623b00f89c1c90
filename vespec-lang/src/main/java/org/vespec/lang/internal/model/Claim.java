package org.vespec.lang.internal.model;

import java.util.List;

/** What a rule says. */
public sealed interface Claim permits Claim.Once, Claim.Each, Sentence {
    /** Its formula, or the conditions of its sentence in the order written. */
    List<Formula> formulas();

    /** The paper's form: judged once, of the whole stream. It has no time bound, and no value of another packet. */
    record Once(Formula formula) implements Claim {
        @Override
        public List<Formula> formulas() {
            return List.of(formula);
        }
    }

    /** Judged at every packet. Every {@code <>}, {@code []} and {@code U} has a finite bound. */
    record Each(Formula formula) implements Claim {
        @Override
        public List<Formula> formulas() {
            return List.of(formula);
        }
    }
}
