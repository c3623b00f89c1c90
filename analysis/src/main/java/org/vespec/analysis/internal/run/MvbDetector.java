package org.vespec.analysis.internal.run;

import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SignalRow;

/** Tells whether packets are MVB frames: by what the spec declares, or for a monitor of format 1 by their looks. */
final class MvbDetector {
    private static final String MVB = "mvb";

    /** So many packets at the start of an input are looked at. */
    private static final int SAMPLE = 256;

    private final @Nullable String bus;
    private InputInfo input = InputInfo.NONE;
    private int sampled;
    private int frames;
    private boolean isMvb;

    MvbDetector(Engine engine) {
        bus = engine.bus();
        isMvb = MVB.equals(bus);
    }

    boolean mayBeMvb() {
        return bus == null || bus.equals(MVB);
    }

    boolean isMvb() {
        return isMvb;
    }

    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    void add(PacketBatch batch) {
        if (bus != null) {
            isMvb = bus.equals(MVB) && !batch.input.format().equals(SignalRow.FORMAT);
            return;
        }
        if (batch.input != input) {
            input = batch.input;
            sampled = 0;
            frames = 0;
        }
        for (int i = 0; i < batch.count && sampled < SAMPLE; i++) {
            sampled++;
            frames += FrameText.isFrame(batch.bytes, batch.offsets[i], batch.lengths[i]) ? 1 : 0;
            isMvb = 4 * frames >= 3 * sampled;
        }
    }
}
