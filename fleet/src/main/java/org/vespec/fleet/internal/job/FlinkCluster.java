package org.vespec.fleet.internal.job;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.client.deployment.StandaloneClusterId;
import org.apache.flink.client.program.rest.RestClusterClient;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.FileUtils;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.UserException;

/** Runs lists of tasks as batch jobs. An embedded cluster is reached like any other, so both get the same job. */
public final class FlinkCluster implements AutoCloseable {
    private static final long POLL_MILLIS = 100;
    private static final long PATIENCE_SECONDS = 20;

    private final Configuration settings;
    private final RestClusterClient<StandaloneClusterId> client;
    private final AutoCloseable embedded;
    private final String name;
    private int slots;
    private @Nullable JobID running;
    private boolean isClosed;

    private FlinkCluster(Configuration settings, String name, AutoCloseable embedded) throws Exception {
        this.settings = settings;
        this.name = name;
        this.embedded = embedded;
        client = new RestClusterClient<>(settings, StandaloneClusterId.getInstance());
    }

    static FlinkCluster embedded(int slots) throws Exception {
        File scratch = Files.createTempDirectory("vespec-fleet-").toFile();
        MiniCluster cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(FlinkSettings.embedded(scratch))
                .setCommonBindAddress(FlinkSettings.LOOPBACK)
                .setNumSlotsPerTaskManager(slots)
                .build());
        cluster.start();
        int port = cluster.getRestAddress().get().getPort();
        FlinkCluster started = new FlinkCluster(
                FlinkSettings.client(new Configuration(), FlinkSettings.LOOPBACK, port, true),
                "the embedded cluster",
                () -> {
                    try {
                        cluster.closeAsync().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
                    } finally {
                        FileUtils.deleteDirectoryQuietly(scratch);
                    }
                });
        started.slots = slots;
        return started;
    }

    /** With 0 slots asked for, the job takes all that the cluster has. */
    static FlinkCluster remote(Configuration user, String host, int port, int slots) throws Exception {
        Configuration settings =
                FlinkSettings.client(user, host, port, false).set(PipelineOptions.JARS, FlinkSettings.jobJars());
        FlinkCluster cluster = new FlinkCluster(settings, "the Flink cluster at " + host + ":" + port, () -> {});
        try {
            int all = cluster.await(cluster.client.getClusterOverview()).getNumSlotsTotal();
            UserException.require(
                    all > 0 || slots > 0,
                    cluster.name + " has no TaskManager; start one, or give --parallelism to wait for them");
            cluster.slots = slots > 0 ? slots : all;
            return cluster;
        } catch (UserException e) {
            cluster.close();
            throw e;
        }
    }

    /** Returns when all tasks are done. The progress runs from 0 to 1. */
    void run(String title, JobSetup setup, List<? extends FleetTask> tasks, DoubleConsumer progress) throws Exception {
        StreamExecutionEnvironment environment = new StreamExecutionEnvironment(settings);
        environment.setRuntimeMode(RuntimeExecutionMode.BATCH).setParallelism(Math.min(slots, tasks.size()));
        environment.getConfig().disableClosureCleaner();
        environment
                .fromSource(
                        new TaskSource(TaskBundle.of(tasks)),
                        WatermarkStrategy.noWatermarks(),
                        "tasks",
                        PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO)
                .flatMap(new TaskWorker(setup), Types.VOID)
                .name(title)
                .sinkTo(new DiscardingSink<>());
        JobID job = submit(environment, "vespec fleet: " + title);
        double total = Math.max(1, tasks.stream().mapToLong(FleetTask::weight).sum());
        for (int polls = 1; !await(client.getJobStatus(job)).isGloballyTerminalState(); polls++) {
            if (polls % 10 == 0 && await(client.getAccumulators(job)).get(TaskWorker.PROGRESS) instanceof Long done) {
                progress.accept(done / total);
            }
            Thread.sleep(POLL_MILLIS);
        }
        var result = await(client.requestJobResult(job));
        synchronized (this) {
            running = null;
        }
        if (!result.isSuccess()) {
            throw new UserException(result.getSerializedThrowable()
                            .map(failure -> "the job failed on " + name + ": " + cause(failure))
                            .orElse("the job was cancelled")
                    + "; the same call goes on from the runs that are done");
        }
    }

    /** A Ctrl-C that comes meanwhile waits, and then finds the job to cancel. */
    private synchronized JobID submit(StreamExecutionEnvironment environment, String title) {
        UserException.require(!isClosed, "the job was cancelled");
        try {
            running = environment.executeAsync(title).getJobID();
            return running;
        } catch (Exception e) {
            throw new UserException(name + " did not take the job: " + cause(e), e);
        }
    }

    private <T> T await(CompletableFuture<T> answer) throws InterruptedException {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw new UserException("cannot reach " + name + ": " + cause(e), e);
        }
    }

    /** Flink wraps a failure many times. Our own messages name the place; else the innermost says most. */
    private static String cause(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null
                && !String.valueOf(cause.getMessage()).startsWith(IOException.class.getName() + ": cannot ")) {
            cause = cause.getCause();
        }
        String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
        return message.lines().findFirst().orElse("").replaceFirst("^java\\.io\\.IOException: ", "");
    }

    /** Cancels the job that is running, if any. Any thread may call this, and more than once. */
    @Override
    public synchronized void close() throws IOException {
        if (isClosed) {
            return;
        }
        isClosed = true;
        try (embedded;
                client) {
            if (running != null) {
                client.cancel(running).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException("the job " + running + " may still be running on " + name + ": " + cause(e), e);
        } catch (Exception e) {
            throw new IOException(name + " did not close: " + cause(e), e);
        }
    }
}
