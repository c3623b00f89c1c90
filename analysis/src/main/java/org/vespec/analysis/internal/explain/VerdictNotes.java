package org.vespec.analysis.internal.explain;

import org.vespec.runtime.Verdict;

/** Adds a remark to printed verdicts, such as that frames were lost next to one. */
public interface VerdictNotes {
    /** A few words, or empty. Called on the monitor's thread, after the listeners that come before the printer. */
    String noteOn(Verdict verdict);
}
