package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ProgressBar;
import org.vespec.cli.internal.fleet.FleetRequest.ClusterAddress;

/** Starts or reaches a cluster when there first is work for it, shows the progress, and cancels the job on Ctrl-C. */
public final class ClusterWorkers implements FleetJob.Workers, AutoCloseable {
    /** Without a terminal, progress goes into a log. */
    private static final long NANOS_A_NOTICE = 30_000_000_000L;

    private final Configuration flink;
    private final @Nullable ClusterAddress address;
    private final int parallelism;
    private final Console console;
    private final Thread hook = new Thread(this::interrupt, "vespec-fleet-interruption");
    private volatile @Nullable FlinkCluster cluster;
    private volatile boolean isInterrupted;
    private long noticed;

    /** With no address the cluster is embedded. A parallelism of 0 takes all cores, or all slots. */
    public ClusterWorkers(Configuration flink, @Nullable ClusterAddress address, int parallelism, Console console) {
        this.flink = flink;
        this.address = address;
        this.parallelism = parallelism;
        this.console = console;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void run(String title, JobSetup setup, List<? extends FleetTask> tasks)
            throws IOException, InterruptedException {
        long started = System.nanoTime();
        noticed = started;
        try {
            console.status(title);
            cluster()
                    .run(
                            title,
                            setup,
                            tasks,
                            share -> show(ProgressBar.line(share, System.nanoTime() - started, title)));
        } catch (IOException | InterruptedException | UserException e) {
            if (isInterrupted) {
                // The hook says what has happened, and then the process ends.
                Thread.sleep(Long.MAX_VALUE);
            }
            throw e;
        } catch (Exception e) {
            throw new IOException("Flink did not start: " + e.getMessage(), e);
        } finally {
            console.status("");
        }
    }

    private synchronized FlinkCluster cluster() throws Exception {
        if (cluster == null) {
            cluster = address == null
                    ? FlinkCluster.embedded(
                            parallelism > 0 ? parallelism : Runtime.getRuntime().availableProcessors())
                    : FlinkCluster.remote(flink, address.host(), address.port(), parallelism);
        }
        return cluster;
    }

    private void show(String line) {
        if (console.isTerminal()) {
            console.status(line);
        } else if (System.nanoTime() - noticed >= NANOS_A_NOTICE) {
            noticed = System.nanoTime();
            console.notice(line);
        }
    }

    private void interrupt() {
        isInterrupted = true;
        try {
            closeCluster();
            console.notice("vespec: cancelled; the same call goes on from the runs that are done");
        } catch (IOException e) {
            console.report(e);
        }
    }

    private void closeCluster() throws IOException {
        FlinkCluster started = cluster;
        if (started != null) {
            started.close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            closeCluster();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                isInterrupted = true;
            }
        }
    }
}
