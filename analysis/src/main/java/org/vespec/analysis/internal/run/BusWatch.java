package org.vespec.analysis.internal.run;

import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.CaptureQuality;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.BatchHandler;

/** Looks at the frames before the monitor does, perhaps on the source's thread, for what they show of the recorder and of each port. */
final class BusWatch implements BatchHandler {
    /** A sentence, and the number of packets that it took to be sure. */
    private record EarlyFinding(long firstPacket, String sentence) {}

    private final MvbDetector detector;
    private final CaptureQuality quality;
    private long packets;
    private long nextLook;
    private volatile @Nullable EarlyFinding early;

    BusWatch(Engine engine, TelegramTracker tracker) {
        detector = new MvbDetector(engine);
        quality = new CaptureQuality(tracker);
    }

    /** False if the spec is about another bus, so that there is nothing to watch. */
    boolean isNeeded() {
        return detector.mayBeMvb();
    }

    @Override
    public void onBatch(PacketBatch batch) {
        long firstPacket = packets + 1;
        packets += batch.count;
        detector.add(batch);
        if (!detector.isMvb()) {
            return;
        }
        quality.add(batch);
        // Weighing the evidence takes a pass over all ports, so it is done ever more rarely.
        if (early == null && packets >= nextLook) {
            nextLook = packets + Math.max(256, packets / 8);
            if (quality.isRecorderAtFault()) {
                early = new EarlyFinding(firstPacket, RecorderFinding.early(quality));
            }
        }
    }

    /** What was known by the batch of this packet. This may be ahead, and a replay must not depend on how far. */
    String findingAt(long packet) {
        EarlyFinding finding = early;
        return finding != null && finding.firstPacket() <= packet ? finding.sentence() : "";
    }

    /** Exact once the source has ended, and roughly right before. */
    CaptureQuality quality() {
        return quality;
    }
}
