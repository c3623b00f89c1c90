package org.vespec.cli.internal.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.Recordings;
import org.vespec.cli.internal.console.CommandException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.Counts;
import org.vespec.cli.internal.console.Failures;
import org.vespec.cli.internal.console.Output;
import org.vespec.cli.internal.console.OutputException;
import org.vespec.cli.internal.console.OutputFormat;
import org.vespec.cli.internal.output.ProgressBar;
import org.vespec.cli.internal.run.Run;
import org.vespec.cli.internal.run.RunListener;
import org.vespec.cli.internal.run.RunSummary;
import org.vespec.cli.internal.run.SourceLog;
import org.vespec.cli.internal.spec.SpecLoader;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** {@code replay --independent}: a monitor for each recording, a recording for each core, and output in order. */
public final class IndependentReplay {
    private static final long MAX_HELD_OUTPUT_BYTES = 32 << 20;
    private static final long PROGRESS_MILLIS = 500;

    private final Console console;
    private final Replay replay;
    private final MonitorClass monitor;
    private final OrderedOutput output;
    private final JointSummary summary;
    private final boolean isText;

    private IndependentReplay(Console console, Replay replay, MonitorClass monitor, List<String> skipped) {
        this.console = console;
        this.replay = replay;
        this.monitor = monitor;
        this.output = new OrderedOutput(console.out(), MAX_HELD_OUTPUT_BYTES);
        this.summary = new JointSummary(skipped);
        this.isText = replay.printing().format() == OutputFormat.TEXT;
    }

    /** Returns the worst exit status of any recording. */
    public static int run(Console console, Replay replay) throws IOException, InterruptedException {
        if (!replay.printing().files().isEmpty()) {
            throw new CommandException("--report, --junit and --csv describe one stream; leave out --independent,"
                    + " or replay each recording with files of its own");
        }
        MonitorClass monitor = SpecLoader.load(console, replay.spec(), replay.constants());
        RecordingList recordings = RecordingList.of(replay.files());
        if (recordings.files().isEmpty()) {
            throw new CommandException("there is no recording in " + String.join(", ", replay.files()));
        }
        return new IndependentReplay(console, replay, monitor, recordings.skipped()).checkAll(recordings.files());
    }

    private int checkAll(List<String> files) throws InterruptedException {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        for (int i = 0; i < files.size(); i++) {
            int number = i;
            cores.execute(() -> checkOrReport(number, files.get(number)));
        }
        cores.shutdown();
        long started = System.nanoTime();
        while (!cores.awaitTermination(PROGRESS_MILLIS, TimeUnit.MILLISECONDS)) {
            int finished = summary.finished();
            console.status(ProgressBar.line(
                    (double) finished / files.size(),
                    System.nanoTime() - started,
                    Counts.grouped(finished) + " of " + Counts.of(files.size(), "recording")));
        }
        console.status("");
        try {
            if (isText) {
                summary.printText(console.out());
            } else {
                summary.printJson(console.out());
            }
        } catch (OutputException e) {
            return Math.max(summary.exitStatus(), Failures.report(console, e));
        }
        return summary.exitStatus();
    }

    private void checkOrReport(int number, String file) {
        String heading = isText ? "== " + Output.visible(file) + "\n" : "";
        try (OutputStream part = output.part(number, heading.getBytes(StandardCharsets.UTF_8))) {
            if (!output.hasFailed()) {
                check(number, file, new Output("standard output", part));
            }
        } catch (Throwable e) {
            // Anything at all: a recording that got no row would pass for checked.
            Failures.report(console, e);
            summary.add(number, Outcome.failed(file, Failures.describe(e)), List.of());
        }
    }

    private void check(int number, String file, Output out) throws IOException {
        SourceLog log = new SourceLog(console, replay.printing().all());
        try (PacketSource source = Recordings.open(List.of(file), replay.reading(), log)) {
            List<RunListener> listeners = replay.printing().recordingListeners(out, file);
            Run[] run = new Run[1];
            listeners.add(new RunListener() {
                @Override
                public void afterBatch(PacketBatch batch) {
                    if (output.hasFailed()) {
                        run[0].stop();
                    }
                }

                @Override
                public void onSummary(RunSummary ended) {
                    Outcome outcome = Outcome.of(file, ended, log.firstUnreadable());
                    summary.add(number, outcome, ended.engine().ruleDetails());
                }
            });
            run[0] = new Run(monitor, source, log, listeners);
            run[0].check();
            out.flush();
        }
    }
}
