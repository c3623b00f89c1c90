package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.RunEdge;
import org.vespec.fleet.internal.archive.TimedFile;
import org.vespec.fleet.internal.result.RunFiles;

/**
 * Brings the output folder up to date with the archive.
 *
 * <p>Where a run ends depends on the last time in each file, and a packed file tells that only when it has been read. To
 * read nothing twice, the head of each file is probed, and its end is estimated. A worker splits its files where their
 * true times say so. If an estimate has split what belongs together, that run is checked again in a second round.
 */
public final class FleetJob {
    /** After one round all times are known, so a third is needed only if files change meanwhile. */
    private static final int MOST_ROUNDS = 4;

    private static final int PROBES_A_TASK = 200;

    /** Where the tasks run. */
    @FunctionalInterface
    public interface Workers {
        void run(String title, JobSetup setup, List<? extends FleetTask> tasks)
                throws IOException, InterruptedException;
    }

    /** All runs, by train and name, and how many of them an earlier call had done. */
    public record Outcome(List<RunFiles> runs, long reused) {}

    private final JobSetup setup;
    private final Workers workers;
    private final Map<ArchiveFile, TimedFile> times = new HashMap<>();
    private final Map<ArchiveFile, RunFiles> done = new HashMap<>();

    public FleetJob(JobSetup setup, Workers workers) {
        this.setup = setup;
        this.workers = workers;
    }

    public Outcome check(Collection<List<ArchiveFile>> trains) throws IOException, InterruptedException {
        setup.results().removeOverviews();
        setup.results().keepDone(setup.fingerprint()).forEach(this::note);
        Map<ArchiveFile, RunFiles> earlier = new HashMap<>(done);
        probe(trains.stream()
                .flatMap(List::stream)
                .filter(file -> !times.containsKey(file))
                .toList());
        for (int round = 1; ; round++) {
            List<RunFiles> runs = new ArrayList<>();
            List<CheckTask> tasks = plan(trains, runs);
            if (tasks.isEmpty()) {
                setup.results().tidy();
                return new Outcome(
                        runs,
                        runs.stream()
                                .filter(run -> run.equals(earlier.get(run.first())))
                                .count());
            }
            UserException.require(
                    round <= MOST_ROUNDS,
                    "the archive keeps changing while it is read, at "
                            + tasks.get(0).files().get(0).file().label());
            tasks.sort(Comparator.comparingLong(CheckTask::weight).reversed());
            workers.run(
                    "checking "
                            + Counts.of(
                                    tasks.stream()
                                            .mapToLong(task -> task.files().size())
                                            .sum(),
                                    "file"),
                    setup,
                    tasks);
            for (CheckTask task : tasks) {
                collect(task);
            }
        }
    }

    private void probe(List<ArchiveFile> files) throws IOException, InterruptedException {
        List<ProbeTask> tasks = new ArrayList<>();
        int share = Math.max(1, Math.min(PROBES_A_TASK, files.size() / 16));
        for (int from = 0; from < files.size(); from += share) {
            tasks.add(new ProbeTask(
                    UUID.randomUUID().toString(),
                    List.copyOf(files.subList(from, Math.min(files.size(), from + share)))));
        }
        if (!tasks.isEmpty()) {
            workers.run("looking at " + Counts.of(files.size(), "file"), setup, tasks);
        }
        for (ProbeTask task : tasks) {
            setup.results().readProbes(task.name()).forEach(file -> times.put(file.file(), file));
        }
    }

    /** Returns what is left to do, lists the runs that are done, and removes the results of runs that are no more. */
    private List<CheckTask> plan(Collection<List<ArchiveFile>> trains, List<RunFiles> runs) throws IOException {
        List<CheckTask> tasks = new ArrayList<>();
        for (List<ArchiveFile> train : trains) {
            for (List<TimedFile> files :
                    RunEdge.split(train.stream().map(times::get).toList(), setup.longestGap())) {
                RunFiles run = done.get(files.get(0).file());
                if (run != null && run.files().equals(files)) {
                    runs.add(done.remove(run.first()));
                } else {
                    tasks.add(new CheckTask(List.copyOf(files)));
                }
            }
        }
        for (RunFiles outdated : done.values()) {
            setup.results().remove(outdated);
        }
        done.clear();
        runs.forEach(run -> done.put(run.first(), run));
        return tasks;
    }

    private void collect(CheckTask task) {
        for (int next = 0; next < task.files().size(); ) {
            ArchiveFile first = task.files().get(next).file();
            RunFiles run = setup.results().done(first, setup.fingerprint());
            if (run == null) {
                throw new UserException("the result for " + first.label()
                        + " has not come; the output folder must be one that this machine and all workers share");
            }
            note(run);
            next += run.files().size();
        }
    }

    private void note(RunFiles run) {
        done.put(run.first(), run);
        run.files().forEach(file -> times.put(file.file(), file));
    }
}
