package org.vespec.analysis.internal.run;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;

/** An output that fails alone: the run says so and goes on, and this output hears no more of it until the summary. */
public final class IsolatedOutput implements RunListener {
    private final RunListener output;
    private @Nullable RunState run;
    private boolean hasFailed;

    public IsolatedOutput(RunListener output) {
        this.output = output;
    }

    @Override
    public void onStart(RunState started) throws IOException {
        run = started;
        output.onStart(started);
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) throws IOException {
        try {
            if (!hasFailed) {
                output.beforeBatch(batch, firstPacket);
            }
        } catch (OutputException e) {
            fail(e);
        }
    }

    @Override
    public void afterBatch(PacketBatch batch) throws IOException {
        try {
            if (!hasFailed) {
                output.afterBatch(batch);
            }
        } catch (OutputException e) {
            fail(e);
        }
    }

    @Override
    public void onVerdict(Verdict verdict) {
        try {
            if (!hasFailed) {
                output.onVerdict(verdict);
            }
        } catch (OutputException e) {
            fail(e);
        }
    }

    @Override
    public void onMessage(@Nullable Rule rule, long packet, String text) {
        try {
            if (!hasFailed) {
                output.onMessage(rule, packet, text);
            }
        } catch (OutputException e) {
            fail(e);
        }
    }

    @Override
    public void onNotice(String line) {
        output.onNotice(line);
    }

    /** Comes after a failure too, so that the output can close its file. */
    @Override
    public void onSummary(RunSummary summary) throws IOException {
        output.onSummary(summary);
    }

    private void fail(OutputException failure) {
        hasFailed = true;
        Objects.requireNonNull(run).outputFailed(failure);
    }
}
