package org.vespec.analysis.internal.campaign;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.report.CsvRows;
import org.vespec.analysis.internal.report.Example;
import org.vespec.analysis.internal.report.FileDigest;
import org.vespec.analysis.internal.report.KeptExamples;
import org.vespec.analysis.internal.report.Provenance;
import org.vespec.analysis.internal.report.RecordingRow;
import org.vespec.analysis.internal.report.ReportFiles;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.table.RunInput;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.UserException;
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

    private final LoadedSpec spec;
    private final List<String> files;
    private final ReadOptions reading;
    private final Printing printing;
    private final ReportFiles reports;
    private final Messages messages;
    private final CampaignSummary summary;
    private boolean hasFailedOutput;

    /** Finds the recordings among these files and folders, and refuses reports that would destroy a file. */
    public Campaign(LoadedSpec spec, List<String> names, ReadOptions reading, Printing printing, Messages messages)
            throws IOException {
        this.spec = spec;
        this.reading = reading;
        this.printing = printing;
        this.reports = printing.files();
        this.messages = messages;
        // Yesterday's table of violations may lie in the folder, and is no recording.
        RecordingList recordings = RecordingList.of(names, reports.csv());
        files = recordings.files();
        UserException.require(!files.isEmpty(), "there is no recording in " + String.join(", ", names));
        reports.check(spec.guard().reads(files));
        summary = new CampaignSummary(recordings.skipped());
    }

    /** Prints what each recording gives, and writes the reports. The summary is for the caller to print. */
    public CampaignSummary check(TextOutput out, Progress progress) throws IOException, InterruptedException {
        String csv = reports.csv();
        try (OutputStream stream = csv == null ? OutputStream.nullOutputStream() : CsvRows.create(csv)) {
            TextOutput table = new TextOutput(String.valueOf(csv), stream);
            CsvRows.writeTitles(table, true);
            checkAll(
                    new OrderedOutput(out, MAX_HELD_OUTPUT_BYTES),
                    new OrderedOutput(table, MAX_HELD_OUTPUT_BYTES),
                    progress);
            attempt(table::flush);
        }
        Provenance provenance = Provenance.ofReplay(spec, List.of());
        String junit = reports.junit();
        if (junit != null) {
            attempt(() -> summary.report().writeJUnit(junit, provenance, reports.isStrict()));
        }
        String xlsx = reports.xlsx();
        if (xlsx != null) {
            attempt(() -> summary.report().writeWorkbook(xlsx, provenance));
        }
        String html = reports.html();
        if (html != null) {
            attempt(() -> summary.report().writePage(html, provenance));
        }
        return summary;
    }

    /** Whether a report could not be written. */
    public boolean hasFailedOutput() {
        return hasFailedOutput;
    }

    private interface Writing {
        void run() throws IOException;
    }

    private void attempt(Writing writing) {
        try {
            writing.run();
        } catch (IOException | OutputException e) {
            hasFailedOutput = true;
            messages.failure(e);
        }
    }

    private void checkAll(OrderedOutput output, OrderedOutput table, Progress progress) throws InterruptedException {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        for (int i = 0; i < files.size(); i++) {
            int number = i;
            cores.execute(() -> summary.add(number, checkOrReport(number, output, table)));
        }
        cores.shutdown();
        while (!cores.awaitTermination(PROGRESS_MILLIS, TimeUnit.MILLISECONDS)) {
            progress.show(summary.finished(), files.size());
        }
        if (summary.finished() < files.size()) {
            throw new IllegalStateException("the results of the recordings could not be added up");
        }
    }

    private CampaignSummary.Checked checkOrReport(int number, OrderedOutput output, OrderedOutput table) {
        String file = files.get(number);
        String heading = printing.format() == OutputFormat.TEXT ? "== " + TextOutput.visible(file) + "\n" : "";
        try (OutputStream part = output.part(number, heading.getBytes(StandardCharsets.UTF_8));
                OutputStream rows = table.part(number, new byte[0])) {
            // With no report to write, there is no point in going on once nobody reads the output.
            BooleanSupplier isPointless = () -> output.hasFailed() && reports.isEmpty();
            if (isPointless.getAsBoolean()) {
                return new CampaignSummary.Checked(RecordingRow.failed(file, ""), null, null, Map.of());
            }
            return check(file, new TextOutput("standard output", part), new TextOutput("", rows), isPointless);
        } catch (Throwable e) {
            // Anything at all: a recording that got no row would pass for checked.
            messages.failure(e);
            return new CampaignSummary.Checked(RecordingRow.failed(file, Failures.describe(e)), null, null, Map.of());
        }
    }

    private CampaignSummary.Checked check(String file, TextOutput out, TextOutput rows, BooleanSupplier isPointless)
            throws IOException {
        Explainer explainer = printing.newExplainer();
        KeptExamples kept = new KeptExamples(explainer);
        List<RunListener> listeners = new ArrayList<>();
        boolean explains = !reports.isEmpty()
                || !printing.summaryOnly() && (printing.format() == OutputFormat.TEXT || printing.explain());
        if (explains) {
            listeners.add(explainer);
        }
        if (reports.showsPackets()) {
            listeners.add(kept);
        }
        if (reports.csv() != null) {
            listeners.add(new CsvRows(rows, explainer, file));
        }
        listeners.addAll(printing.recordingPrinters(out, explainer, file));

        String state = FileDigest.stateOf(file);
        RunSummary ended = run(file, listeners, isPointless);
        out.flush();
        RunTotals totals = reports.showsPackets() ? explainer.totals(ended) : ended.totals();
        if (!totals.isIncomplete() && ended.hasErrors()) {
            totals = totals.withFindings(ended.error(), totals.quality(), totals.remarks());
        }
        Map<Integer, Example> examples = new HashMap<>();
        for (int rule = 0; reports.showsPackets() && rule < totals.rules().size(); rule++) {
            for (Example example : kept.of(ended, rule, 1)) {
                examples.put(rule, example);
            }
        }
        FileDigest digest = reports.showsPackets() ? FileDigest.of(file, state) : null;
        return new CampaignSummary.Checked(RecordingRow.of(file, totals), totals, digest, examples);
    }

    private RunSummary run(String file, List<RunListener> listeners, BooleanSupplier isPointless) throws IOException {
        SourceLog log = new SourceLog(messages, printing.all());
        RunInput input = RunInput.of(spec, List.of(file), reading, log);
        try (PacketSource source = input.open(log)) {
            Run[] run = new Run[1];
            listeners.add(new RunListener() {
                @Override
                public void afterBatch(PacketBatch batch) {
                    if (isPointless.getAsBoolean()) {
                        run[0].stop();
                    }
                }
            });
            run[0] = new Run(input, source, log, listeners);
            return run[0].check();
        }
    }
}
