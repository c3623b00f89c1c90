package org.vespec.adapters.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.vespec.runtime.internal.pipeline.Pipeline;
import org.vespec.runtime.internal.pipeline.RingSize;

/** A real device, read through a real pipeline. */
final class Rig implements AutoCloseable {
    final Seen seen = new Seen();
    final LiveInput input;
    private final FutureTask<Void> run;

    Rig(Device device) throws IOException {
        this(device, RingSize.LIVE, new CountDownLatch(0));
    }

    /** The monitor's thread is blocked until the gate opens. */
    Rig(Device device, RingSize size, CountDownLatch gate) throws IOException {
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

    List<String> awaitPackets(int count) {
        Await.until(
                count + " packets arrive", () -> hasEnded() || seen.packets().size() >= count);
        return seen.packets();
    }

    void awaitMessage(String text) {
        Await.until(
                "it says '" + text + "'", () -> hasEnded() || seen.messages().contains(text));
        assertThat(seen.messages()).contains(text);
    }

    /** Throws what the run threw. */
    private boolean hasEnded() throws Exception {
        return run.isDone() && run.get() == null;
    }

    /** Waits for the input to end by itself. */
    void awaitEnd() throws Exception {
        run.get(Await.PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    long losses(Loss kind) {
        return input.status().losses().get(kind);
    }

    @Override
    public void close() {
        input.stop();
        Await.until("the run ends", run::isDone);
        input.close();
    }
}
