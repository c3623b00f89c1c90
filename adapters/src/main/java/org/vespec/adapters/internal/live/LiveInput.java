package org.vespec.adapters.internal.live;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.LiveSource;

/** A device as the source of a pipeline. Any thread may ask for its status, or stop it. */
public final class LiveInput implements LiveSource {
    private static final long FULL_RING_MILLIS = 2;

    private final InputDevice device;
    private final SourceListener listener;
    private final Inbox inbox;
    private final DeviceReader reader;

    private LiveInput(InputDevice device, LiveOptions options, SourceListener listener) {
        this.device = device;
        this.listener = listener;
        inbox = new Inbox(device, options, new HostClock(System::nanoTime, date()), Inbox.BATCHES);
        reader = new DeviceReader(device, inbox);
    }

    /** Opens the device and starts to read it. */
    public static LiveInput open(InputDevice device, LiveOptions options, SourceListener listener) throws IOException {
        LiveInput input = new LiveInput(device, options, listener);
        input.reader.start();
        return input;
    }

    /** The wall clock, in nanoseconds since 1970. */
    public static long date() {
        return ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now());
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        try {
            inbox.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
        boolean goesOn = inbox.take(batch);
        deliverMessages();
        if (goesOn) {
            return true;
        }
        Throwable failure = reader.failure();
        if (failure != null) {
            throw new IOException(device.name() + ": the adapter failed: " + failure, failure);
        }
        return false;
    }

    /** The batch goes back to the inbox, which drops and counts only once it is full too. */
    @Override
    public void dropped(PacketBatch batch) {
        inbox.putBack(batch);
        try {
            Thread.sleep(FULL_RING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the stream after what has already been sent, with a last clock reading. */
    public void stop() {
        inbox.stop();
    }

    public LiveStatus status() {
        return inbox.status();
    }

    /** Whether frames may have been missed, or times may be wrong, where this verdict rests on them. */
    public boolean isNearLoss(Verdict verdict) {
        return inbox.lossWindows().isNear(verdict);
    }

    @Override
    public void close() {
        inbox.end();
        reader.release();
    }

    private void deliverMessages() {
        List<Consumer<SourceListener>> messages = inbox.takeMessages();
        for (int i = 0; i < messages.size(); i++) {
            messages.get(i).accept(listener);
        }
    }
}
