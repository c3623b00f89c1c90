package org.vespec.fleet.internal.findings;

import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.result.TimeMargin;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.result.RuleFigures;
import org.vespec.fleet.internal.result.RunFigures;
import org.vespec.fleet.internal.result.RunFiles;

/** The runs of one train, or of the fleet, added up. It has no rules before its first run. */
final class TrainTally {
    final String name;
    final List<RuleTally> rules = new ArrayList<>();
    long runs;
    long files;
    long packets;
    double nanos;

    /** Runs whose evidence points at the recorder, and what the latest of them says. */
    long doubtfulRuns;

    String quality = "";

    TrainTally(String name) {
        this.name = name;
    }

    void add(RunFiles run, RunFigures figures) {
        runs++;
        files += run.files().size();
        packets += figures.packets();
        nanos += (double) figures.duration();
        if (!figures.quality().isEmpty()) {
            doubtfulRuns++;
            quality = figures.quality();
        }
        List<String> names = run.archiveFiles().stream().map(ArchiveFile::name).toList();
        for (int i = 0; i < figures.rules().size(); i++) {
            RuleFigures rule = figures.rules().get(i);
            if (i == rules.size()) {
                rules.add(new RuleTally(figures, rule));
            } else {
                rules.get(i).add(figures, rule);
            }
            for (TimeMargin margin : rule.margins()) {
                rules.get(i)
                        .trends
                        .computeIfAbsent(margin.step(), step -> new MarginTrend(margin))
                        .add(margin, names);
            }
        }
    }

    long violations() {
        return rules.stream().mapToLong(RuleTally::violations).sum();
    }

    double hours() {
        return RuleTally.hours(nanos);
    }
}
