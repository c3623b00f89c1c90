package org.vespec.cli.internal.live;

import java.io.IOException;
import org.vespec.adapters.internal.live.record.Recorder;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;

/** Hands a run to its recorder. A recording that failed makes the exit status 2. */
final class RecorderFeed implements RunListener {
    private final Recorder recorder;
    private boolean hasVerdict;

    RecorderFeed(Recorder recorder) {
        this.recorder = recorder;
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) throws IOException {
        hasVerdict = false;
        recorder.packets(batch);
    }

    @Override
    public void onVerdict(Verdict verdict) {
        hasVerdict = true;
        if (verdict.isViolation()) {
            recorder.violation(verdict.time());
        }
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        if (batch.clock != PacketBatch.NO_CLOCK) {
            recorder.clock(batch.clock, hasVerdict);
        }
    }

    @Override
    public void onSummary(RunSummary summary) throws IOException {
        recorder.close();
    }
}
