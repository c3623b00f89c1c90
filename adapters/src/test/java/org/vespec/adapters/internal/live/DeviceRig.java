package org.vespec.adapters.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.runtime.internal.pipeline.Pipeline;
import org.vespec.runtime.internal.pipeline.RingSize;

/** A real device, read through a real pipeline. */
public final class DeviceRig implements AutoCloseable {
    public final SourceOutput seen = new SourceOutput();
    public final LiveInput input;
    private final FutureTask<Void> run;

    public DeviceRig(InputDevice device) throws IOException {
        this(device, RingSize.LIVE, new CountDownLatch(0));
    }

    /** The monitor's thread is blocked until the gate opens. */
    public DeviceRig(InputDevice device, RingSize size, CountDownLatch gate) throws IOException {
        input = LiveInput.open(device, LiveOptions.DEFAULT, seen);
        run = new FutureTask<>(() -> {
            new Pipeline(input, size).run(batch -> {
                Await.until("the gate opens", () -> gate.getCount() == 0);
                seen.add(batch);
            });
            return null;
        });
        new Thread(run).start();
    }

    public List<String> awaitPackets(int count) {
        Await.until(
                count + " packets arrive", () -> hasEnded() || seen.packets().size() >= count);
        return seen.packets();
    }

    public void awaitMessage(String text) {
        Await.until(
                "it says '" + text + "'", () -> hasEnded() || seen.messages().contains(text));
        assertThat(seen.messages()).contains(text);
    }

    /** Throws what the run threw. */
    private boolean hasEnded() throws Exception {
        return run.isDone() && run.get() == null;
    }

    /** Waits for the input to end by itself. */
    public void awaitEnd() throws Exception {
        run.get(Await.PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    public long losses(Loss kind) {
        return input.status().losses().get(kind);
    }

    @Override
    public void close() {
        input.stop();
        Await.until("the run ends", run::isDone);
        input.close();
    }
}
