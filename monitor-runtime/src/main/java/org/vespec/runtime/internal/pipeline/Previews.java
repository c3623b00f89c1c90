package org.vespec.runtime.internal.pipeline;

import com.lmax.disruptor.RingBuffer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows each published batch to a second handler, once and in order, on whichever thread has the time for it. */
final class Previews {
    private final RingBuffer<Slot> ring;
    private final @Nullable BatchHandler preview;
    private volatile long shown = -1;

    Previews(RingBuffer<Slot> ring, @Nullable BatchHandler preview) {
        this.ring = ring;
        this.preview = preview;
    }

    /** Returns once the batches up to this one have been shown. It must have been published, and be no end marker. */
    void showUpTo(long sequence) throws IOException {
        while (preview != null && shown < sequence) {
            // A turn for each batch, so that the monitor never waits for more than the one that it needs.
            synchronized (this) {
                long next = shown + 1;
                if (next <= sequence) {
                    preview.onBatch(ring.get(next).batch);
                    shown = next;
                }
            }
        }
    }
}
