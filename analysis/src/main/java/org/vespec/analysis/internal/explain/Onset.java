package org.vespec.analysis.internal.explain;

import org.vespec.analysis.internal.result.Moment;

/**
 * When a group's trouble set in.
 *
 * @param evidence the log of the odds that violations came faster from then on; 0 if that is in doubt, and the moment
 *     is just the first violation
 * @param earlier how many violations came before it
 */
record Onset(Moment moment, double evidence, long earlier) {}
