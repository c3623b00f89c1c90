package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.RecordedTraffic;
import org.vespec.analysis.RuleResult;
import org.vespec.analysis.RunResult;
import org.vespec.analysis.Violation;
import org.vespec.analysis.internal.result.TimeMargin;
import org.vespec.fleet.internal.archive.RunEdge;
import org.vespec.fleet.internal.archive.TimedFile;
import org.vespec.fleet.internal.result.RuleFigures;
import org.vespec.fleet.internal.result.RuleFigures.FirstViolation;
import org.vespec.fleet.internal.result.RunFigures;
import org.vespec.fleet.internal.result.RunFiles;
import org.vespec.fleet.internal.result.RunOutput;

/** Checks the run that starts with the first of some files, with a fresh monitor, and writes its results. */
final class RunChecker {
    private final JobSetup setup;
    private final List<TimedFile> offered;
    private final ArchiveStreams streams;
    private final RunEdge edge;
    private final List<TimedFile> taken = new ArrayList<>();
    private final List<Violation> listed = new ArrayList<>();
    private final Map<String, Violation> firstOfRule = new HashMap<>();
    private boolean reachedEnd;

    RunChecker(JobSetup setup, List<TimedFile> offered, LongConsumer progress) {
        this.setup = setup;
        this.offered = offered;
        streams = new ArchiveStreams(setup.archive(), progress);
        edge = new RunEdge(setup.longestGap());
    }

    RunFiles check() throws IOException, InterruptedException {
        RunResult result = setup.traffic(
                        offered.stream().map(file -> file.file().label()).toList(), streams)
                .takeWhile(this::goesOn)
                .check(setup.sharedSpec()::newMonitor, setup.mostDetails(), violation -> {
                    listed.add(violation);
                    firstOfRule.putIfAbsent(violation.rule(), violation);
                });
        ArchiveStreams.stopIfCancelled();
        if (!reachedEnd || taken.stream().mapToLong(TimedFile::packets).sum() > result.packets()) {
            endAtFailure(result);
        }
        RunFiles files = new RunFiles(setup.fingerprint(), List.copyOf(taken), !streams.hasFailed());
        RunFigures figures = figures(result);
        RunOutput output = new RunOutput(files, figures, listed, result.remarks());
        setup.results().write(files, figures, output::writeCsv, output::writeJsonLines);
        return files;
    }

    private boolean goesOn(RecordedTraffic.Extent extent) {
        TimedFile file = ProbeTask.timed(offered.get(taken.size()).file(), extent);
        taken.add(file);
        edge.add(file);
        reachedEnd = taken.size() == offered.size() || !edge.admits(offered.get(taken.size()));
        return !reachedEnd;
    }

    /** The monitor has given up, as at a limit. That costs the rest of its file, and the next one starts a new run. */
    private void endAtFailure(RunResult result) {
        int last = Math.min(fileOf(Math.max(1, result.packets())), offered.size() - 1);
        TimedFile file = last < taken.size() ? taken.get(last) : offered.get(last);
        taken.subList(Math.min(last, taken.size()), taken.size()).clear();
        taken.add(new TimedFile(file.file(), file.start(), file.end(), file.packets(), placed(file, result.problem())));
    }

    /** The index of the file that holds this packet; past the files that were read to their end if none of them does. */
    private int fileOf(long packet) {
        int index = 0;
        for (long before = 0; index < taken.size() && before + taken.get(index).packets() < packet; index++) {
            before += taken.get(index).packets();
        }
        return index;
    }

    private static String placed(TimedFile file, String problem) {
        String label = file.file().label();
        return problem.startsWith(label) ? problem : label + ": " + problem;
    }

    private RunFigures figures(RunResult result) {
        List<String> problems = new ArrayList<>();
        taken.stream()
                .map(TimedFile::problem)
                .filter(problem -> !problem.isEmpty())
                .forEach(problems::add);
        if (problems.isEmpty() && !result.isComplete()) {
            problems.add(placed(taken.get(0), "in the run that starts here, " + result.problem()));
        }
        return new RunFigures(
                result.packets(),
                result.start().orElse(TimedFile.NO_TIME),
                result.duration(),
                List.copyOf(problems),
                result.quality(),
                result.rules().stream().map(this::figures).toList());
    }

    private RuleFigures figures(RuleResult rule) {
        return new RuleFigures(
                new RuleFigures.Declared(rule.name(), rule.id(), rule.isWarning(), rule.description()),
                rule.outcome() != RuleResult.Outcome.UNTESTED,
                rule.why(),
                rule.checks().orElse(-1),
                rule.violations(),
                rule.validations(),
                rule.pending(),
                rule.margins().stream()
                        .map(margin -> new TimeMargin(margin.step(), margin.slowest(), margin.limit()))
                        .toList(),
                first(firstOfRule.get(rule.name())));
    }

    /** The file before the origin's is there for what the rule remembers. A rule with no origin needs all before. */
    private @Nullable FirstViolation first(@Nullable Violation violation) {
        if (violation == null) {
            return null;
        }
        int last = Math.min(fileOf(violation.packet()), taken.size() - 1);
        List<TimedFile> files = taken.subList(Math.max(0, Math.min(fileOf(violation.origin()), last) - 1), last + 1);
        return new FirstViolation(
                violation.time().orElse(TimedFile.NO_TIME),
                files.stream().map(file -> file.file().name()).toList());
    }
}
