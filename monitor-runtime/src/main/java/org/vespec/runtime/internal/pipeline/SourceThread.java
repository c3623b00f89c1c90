package org.vespec.runtime.internal.pipeline;

import com.lmax.disruptor.RingBuffer;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** The source's thread. It fills a batch outside the ring, and swaps it for the spent batch of a free slot. */
final class SourceThread implements Runnable {
    private final PacketSource source;
    private final RingBuffer<Slot> ring;
    private final RingSize size;
    private final Previews previews;
    private final Thread thread = new Thread(this, "vespec-source");
    private PacketBatch spare;
    private InputInfo publishedInput = InputInfo.NONE;

    private volatile boolean stopping;
    private volatile boolean abandoned;
    private volatile boolean waiting;

    SourceThread(PacketSource source, RingBuffer<Slot> ring, RingSize size, Previews previews) {
        this.previews = previews;
        this.source = source;
        this.ring = ring;
        this.size = size;
        this.spare = size.newBatch();
    }

    void start() {
        // A read from a pipe cannot be interrupted, and must not keep the program alive.
        thread.setDaemon(true);
        thread.start();
    }

    /** Ends the stream after the batch that is being filled. */
    void stop() {
        stopping = true;
    }

    /** As {@link #stop}, when nobody reads the ring any more. */
    void abandon() {
        stopping = true;
        abandoned = true;
        LockSupport.unpark(thread);
    }

    void join(long millis) throws InterruptedException {
        thread.join(millis);
    }

    /** Waking only once half the ring is free saves a thread switch for each batch. */
    void onFreed(long sequence) {
        if (waiting && ring.getCursor() - sequence <= ring.getBufferSize() / 2) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void run() {
        Throwable failure = null;
        try {
            pump();
        } catch (Throwable e) {
            failure = e;
        }
        publishEnd(failure);
    }

    private void pump() throws IOException {
        while (!stopping) {
            spare.clear();
            spare.input = publishedInput;
            try {
                if (!source.fill(spare)) {
                    return;
                }
            } catch (IOException e) {
                // What was read before the failure is still checked.
                publish();
                throw e;
            }
            publish();
        }
    }

    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    private void publish() throws IOException {
        if (spare.count == 0
                && spare.losses.isEmpty()
                && spare.clock == PacketBatch.NO_CLOCK
                && spare.input == publishedInput) {
            return;
        }
        if (!ring.hasAvailableCapacity(1) && !stopping && source instanceof LiveSource live) {
            live.dropped(spare);
            return;
        }
        if (!ring.hasAvailableCapacity(1)) {
            previews.showUpTo(ring.getCursor());
        }
        if (awaitRoom()) {
            long sequence = ring.next();
            Slot slot = ring.get(sequence);
            PacketBatch spent = slot.batch;
            slot.batch = spare;
            publishedInput = spare.input;
            spare = spent.equals(Slot.UNUSED) ? size.newBatch() : spent;
            ring.publish(sequence);
        }
    }

    private void publishEnd(@Nullable Throwable failure) {
        if (awaitRoom()) {
            long sequence = ring.next();
            Slot slot = ring.get(sequence);
            slot.isEnd = true;
            slot.failure = failure;
            ring.publish(sequence);
        }
    }

    /** The ring's own wait polls, which would burn a core for as long as the output is blocked. */
    private boolean awaitRoom() {
        if (!ring.hasAvailableCapacity(1)) {
            waiting = true;
            while (!abandoned && !ring.hasAvailableCapacity(1)) {
                // A source may leave the interrupt flag set, and park would then return at once.
                Thread.interrupted();
                LockSupport.park(this);
            }
            waiting = false;
        }
        return !abandoned;
    }
}
