package org.vespec.fleet.internal.result;

import java.io.Serializable;
import java.util.List;

/**
 * What one run has shown. Times are nanoseconds.
 *
 * @param start -1 if the run has no times
 * @param problems why some input went unchecked, each with its place
 * @param quality a sentence if the evidence points at the recorder, or empty
 */
public record RunFigures(
        long packets, long start, long duration, List<String> problems, String quality, List<RuleFigures> rules)
        implements Serializable {}
