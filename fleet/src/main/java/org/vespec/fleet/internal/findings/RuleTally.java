package org.vespec.fleet.internal.findings;

import java.util.Map;
import java.util.TreeMap;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.fleet.internal.result.RuleFigures;
import org.vespec.fleet.internal.result.RunFigures;

/** One rule over some runs: one, those of a train, or all. They come in the order of their names, and so of time. */
final class RuleTally {
    private static final double NANOS_AN_HOUR = 3.6e12;

    /** By step. */
    final Map<Integer, MarginTrend> trends = new TreeMap<>();

    RuleFigures sum;
    long runs;
    long violatedRuns;

    /** A long would overflow at 292 years, which a large fleet records. */
    private double recordedNanos;

    private long mostPackets;

    RuleTally(RunFigures run, RuleFigures figures) {
        sum = figures;
        count(run, figures);
    }

    static double hours(double nanos) {
        return nanos / NANOS_AN_HOUR;
    }

    void add(RunFigures run, RuleFigures figures) {
        sum = sum.plus(figures, run.packets() > mostPackets);
        count(run, figures);
    }

    private void count(RunFigures run, RuleFigures figures) {
        runs++;
        violatedRuns += figures.violations() > 0 ? 1 : 0;
        recordedNanos += (double) run.duration();
        mostPackets = Math.max(mostPackets, run.packets());
    }

    long violations() {
        return sum.violations();
    }

    boolean isUntested() {
        return sum.outcome() == RuleOutcome.UNTESTED;
    }

    double hours() {
        return hours(recordedNanos);
    }

    /** Violations for each hour recorded; NaN without times. */
    double rate() {
        return recordedNanos > 0 ? (double) violations() / hours() : Double.NaN;
    }
}
