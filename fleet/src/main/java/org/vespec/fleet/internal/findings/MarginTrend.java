package org.vespec.fleet.internal.findings;

import java.util.List;
import org.vespec.analysis.internal.result.TimeMargin;

/** A straight line through the slowest time of each run of one train, for one time limit. */
final class MarginTrend {
    static final int FEWEST_RUNS = 4;

    /** The line must rise by this share of the limit, and by so many of its own standard errors. */
    private static final double LEAST_RISE = 0.05;

    private static final double LEAST_STANDARD_ERRORS = 3;

    final int step;
    final long limit;
    long earliest;
    long latest;
    List<String> latestFiles = List.of();
    int runs;

    private double sum;
    private double sumOfSquares;
    private double sumByRun;

    MarginTrend(TimeMargin margin) {
        step = margin.step();
        limit = margin.limit();
    }

    void add(TimeMargin margin, List<String> files) {
        if (limit <= 0) {
            return;
        }
        earliest = runs == 0 ? margin.slowest() : earliest;
        latest = margin.slowest();
        latestFiles = files;
        double share = (double) latest / (double) limit;
        sum += share;
        sumOfSquares += share * share;
        sumByRun += share * runs++;
    }

    boolean isShrinking() {
        if (runs < FEWEST_RUNS) {
            return false;
        }
        double spreadOfRuns = runs * ((double) runs * runs - 1) / 12;
        double slope = (sumByRun - sum * (runs - 1) / 2) / spreadOfRuns;
        double unexplained = Math.max(0, sumOfSquares - sum * sum / runs - slope * slope * spreadOfRuns);
        double standardError = Math.sqrt(unexplained / (runs - 2) / spreadOfRuns);
        return slope * (runs - 1) >= LEAST_RISE && slope >= LEAST_STANDARD_ERRORS * standardError;
    }
}
