package org.vespec.analysis.internal.report;

import java.util.List;
import org.vespec.analysis.internal.explain.ShownViolation;

/** A violation that a report shows in full, with the signals around it. */
public record Example(ShownViolation violation, List<SignalExcerpt> signals) {
    /** Gives the examples of each rule. */
    public interface Source {
        /** For the rule of this index, the most telling first. */
        List<Example> of(int rule, int most);
    }
}
