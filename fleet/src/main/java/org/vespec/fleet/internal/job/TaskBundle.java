package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Small tasks that are handed out together, since asking for one would take as long as doing it. */
record TaskBundle(List<FleetTask> tasks) implements FleetTask {
    /** Bundles stay small beside the whole job, so that the workers still end together. */
    private static final int FEWEST_BUNDLES = 1000;

    /** Keeps the order. */
    static List<FleetTask> of(List<? extends FleetTask> tasks) {
        long heaviest = tasks.stream().mapToLong(FleetTask::weight).sum() / FEWEST_BUNDLES;
        List<FleetTask> bundles = new ArrayList<>();
        for (int from = 0, to = 1; from < tasks.size(); from = to++) {
            long weight = tasks.get(from).weight();
            for (; to < tasks.size() && weight + tasks.get(to).weight() <= heaviest; to++) {
                weight += tasks.get(to).weight();
            }
            bundles.add(new TaskBundle(List.copyOf(tasks.subList(from, to))));
        }
        return bundles;
    }

    @Override
    public long weight() {
        return tasks.stream().mapToLong(FleetTask::weight).sum();
    }

    @Override
    public void run(JobSetup setup, LongConsumer progress) throws IOException, InterruptedException {
        for (FleetTask task : tasks) {
            task.run(setup, progress);
        }
    }
}
