package org.vespec.runtime.internal.pipeline;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.BlockingWaitStrategy;
import com.lmax.disruptor.EventFactory;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.TimeoutException;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketSource;

/**
 * One run from a source to a handler. A full ring holds the source back, unless it is a {@link LiveSource}. Neither
 * side uses the processor while it waits. The caller closes the source afterwards.
 */
public final class Pipeline {
    /** How long a source that was told to stop may stay blocked in a read before it is left behind. */
    private static final long GRACE_MILLIS = 1000;

    private static final long POLL_MILLIS = 5;

    private final RingBuffer<Slot> ring;
    private final SequenceBarrier published;
    private final Sequence handled = new Sequence();
    private final Previews previews;
    private final SourceThread sourceThread;

    public Pipeline(PacketSource source, RingSize size) {
        this(source, size, null);
    }

    /** @param preview sees each batch before the handler does: on the source's thread while the ring is full, else on the handler's */
    public Pipeline(PacketSource source, RingSize size, @Nullable BatchHandler preview) {
        ring = RingBuffer.createSingleProducer(
                new Slots(size, source instanceof LiveSource), size.batches(), new BlockingWaitStrategy());
        ring.addGatingSequences(handled);
        published = ring.newBarrier();
        previews = new Previews(ring, preview);
        sourceThread = new SourceThread(source, ring, size, previews);
    }

    /**
     * Hands every batch to the handler, in order and on this thread, until the source ends or {@link #stop} is called.
     * What the source throws is thrown here, after the batches before it.
     */
    public void run(BatchHandler handler) throws IOException {
        sourceThread.start();
        try {
            try {
                handleAll(handler);
            } finally {
                sourceThread.abandon();
                sourceThread.join(GRACE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
    }

    /** Asks for the run to end once all that the source has delivered is handled. Any thread may ask, at any time. */
    public void stop() {
        sourceThread.stop();
        published.alert();
    }

    private void handleAll(BatchHandler handler) throws IOException, InterruptedException {
        for (long sequence = 0; await(sequence); sequence++) {
            Slot slot = ring.get(sequence);
            if (slot.isEnd) {
                if (slot.failure != null) {
                    rethrow(slot.failure);
                }
                return;
            }
            previews.showUpTo(sequence);
            handler.onBatch(slot.batch);
            // A volatile write, so that either the source sees the room or we see that it waits.
            handled.setVolatile(sequence);
            sourceThread.onFreed(sequence);
        }
    }

    /** False if the source was told to stop and is still blocked, so that no end marker will come. */
    private boolean await(long sequence) throws InterruptedException {
        try {
            published.waitFor(sequence);
            return true;
        } catch (AlertException stopped) {
            for (long waited = 0; ring.getCursor() < sequence && waited < GRACE_MILLIS; waited += POLL_MILLIS) {
                sourceThread.join(POLL_MILLIS);
            }
            return ring.getCursor() >= sequence;
        } catch (TimeoutException e) {
            throw new IllegalStateException("a blocking wait has no time-out", e);
        }
    }

    private static void rethrow(Throwable failure) throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
        throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }

    /** A live source gets all its batches at once, as it must not wait for memory. */
    private record Slots(RingSize size, boolean isLive) implements EventFactory<Slot> {
        @Override
        public Slot newInstance() {
            return new Slot(isLive ? size.newBatch() : Slot.UNUSED);
        }
    }
}
