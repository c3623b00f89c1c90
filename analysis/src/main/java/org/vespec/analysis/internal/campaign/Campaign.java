package org.vespec.analysis.internal.campaign;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** A monitor for each recording, a recording for each core, and output in order. */
public final class Campaign {
    private static final long MAX_HELD_OUTPUT_BYTES = 32 << 20;
    private static final long PROGRESS_MILLIS = 500;

    /** Hears now and then how many recordings are done. */
    public interface Progress {
        void show(int finished, int all);
    }

    private final MonitorClass monitor;
    private final ReadOptions reading;
    private final Printing printing;
    private final Messages messages;
    private final OrderedOutput output;
    private final CampaignSummary summary = new CampaignSummary();

    public Campaign(MonitorClass monitor, ReadOptions reading, Printing printing, TextOutput out, Messages messages) {
        this.monitor = monitor;
        this.reading = reading;
        this.printing = printing;
        this.messages = messages;
        this.output = new OrderedOutput(out, MAX_HELD_OUTPUT_BYTES);
    }

    /** Checks these files, and the recordings in these folders. */
    public CampaignSummary check(List<String> names, Progress progress) throws IOException, InterruptedException {
        RecordingList recordings = RecordingList.of(names);
        List<String> files = recordings.files();
        if (files.isEmpty()) {
            throw new UserException("there is no recording in " + String.join(", ", names));
        }
        summary.skip(recordings.skipped());
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        for (int i = 0; i < files.size(); i++) {
            int number = i;
            cores.execute(() -> checkOrReport(number, files.get(number)));
        }
        cores.shutdown();
        while (!cores.awaitTermination(PROGRESS_MILLIS, TimeUnit.MILLISECONDS)) {
            progress.show(summary.finished(), files.size());
        }
        return summary;
    }

    private void checkOrReport(int number, String file) {
        String heading = printing.format() == OutputFormat.TEXT ? "== " + TextOutput.visible(file) + "\n" : "";
        try (OutputStream part = output.part(number, heading.getBytes(StandardCharsets.UTF_8))) {
            if (!output.hasFailed()) {
                check(number, file, new TextOutput("standard output", part));
            }
        } catch (Throwable e) {
            // Anything at all: a recording that got no row would pass for checked.
            messages.failure(e);
            summary.add(number, RecordingOutcome.failed(file, Failures.describe(e)), List.of());
        }
    }

    private void check(int number, String file, TextOutput out) throws IOException {
        SourceLog log = new SourceLog(messages, printing.all());
        try (PacketSource source = Recordings.open(List.of(file), reading, log)) {
            List<RunListener> listeners = printing.recordingListeners(out, file);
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
                    RecordingOutcome outcome = RecordingOutcome.of(file, ended, log.firstUnreadable());
                    summary.add(number, outcome, ended.engine().ruleDetails());
                }
            });
            run[0] = new Run(monitor, source, log, listeners);
            run[0].check();
            out.flush();
        }
    }
}
