package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.run.QueuedOutput;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;

/** {@code --csv} for one run. On a live source the rows wait in memory for a slow disk, and the monitor does not. */
final class CsvReport implements RunListener {
    private final String file;
    private final Explainer explainer;
    private OutputStream stream = OutputStream.nullOutputStream();
    private @Nullable QueuedOutput queue;
    private RunListener rows = new RunListener() {};

    CsvReport(String file, Explainer explainer) {
        this.file = file;
        this.explainer = explainer;
    }

    @Override
    public void onStart(RunState run) throws IOException {
        stream = CsvRows.create(file);
        queue = run.isLive() ? new QueuedOutput(file, stream, run.log(), () -> {}) : null;
        TextOutput out = new TextOutput(file, queue != null ? queue : stream);
        CsvRows.writeTitles(out, false);
        rows = new CsvRows(out, explainer, null);
        rows.onStart(run);
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) throws IOException {
        rows.beforeBatch(batch, firstPacket);
    }

    @Override
    public void onVerdict(Verdict verdict) {
        rows.onVerdict(verdict);
    }

    @Override
    public void afterBatch(PacketBatch batch) throws IOException {
        rows.afterBatch(batch);
    }

    @Override
    public void onSummary(RunSummary summary) throws IOException {
        try (OutputStream closed = stream) {
            rows.onSummary(summary);
            if (queue != null) {
                queue.finish();
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
