package org.vespec.adapters.internal.live.play;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Sends a recording at a multiple of its own pace. Its times go out unchanged, so verdicts do not depend on the speed. */
public final class Player {
    /** Packets without times follow each other as at line rate. */
    private static final long UNTIMED_GAP = 26_000;

    /** Waking for each packet of a full bus would cost more than sending it. */
    private static final long SHORTEST_SLEEP = 250_000;

    /** In a gap the outlet hears the time this often, so that a monitor need not guess it from its own clock. */
    private static final long HEARTBEAT = 100_000_000;

    /** The host's clock. Tests have their own. */
    interface Timer {
        long now();

        void sleep(long nanos);
    }

    private final PlayTarget outlet;
    private final double speed;
    private final Timer timer;

    private boolean started;
    private long startedAt;

    /** Since the start, as last read. */
    private long elapsed;

    /** The recording's latest time, and how much of it has been played by then; a step back takes no time. */
    private long time;

    private long played;
    private long packets;

    public Player(PlayTarget outlet, double speed) {
        this(outlet, speed, new Timer() {
            @Override
            public long now() {
                return System.nanoTime();
            }

            @Override
            public void sleep(long nanos) {
                LockSupport.parkNanos(nanos);
            }
        });
    }

    Player(PlayTarget outlet, double speed, Timer timer) {
        this.outlet = outlet;
        this.speed = speed;
        this.timer = timer;
    }

    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    public void play(PacketSource source) throws IOException {
        InputInfo input = InputInfo.NONE;
        for (PacketBatch batch = RingSize.RECORDING.newBatch(); source.fill(batch); batch.clear()) {
            if (batch.input != input) {
                input = batch.input;
                outlet.describe(input);
            }
            for (int i = 0; i < batch.count; i++) {
                awaitTime(input.timed() ? batch.times[i] : time + UNTIMED_GAP);
                outlet.write(batch.times[i], batch.bytes, batch.offsets[i], batch.lengths[i]);
            }
            packets += batch.count;
            if (batch.clock != PacketBatch.NO_CLOCK) {
                awaitTime(batch.clock);
                outlet.clock(batch.clock);
            }
            outlet.flush();
        }
        outlet.finish();
        elapsed = started ? timer.now() - startedAt : 0;
    }

    public long packets() {
        return packets;
    }

    /** The nanoseconds that playing took. */
    public long elapsed() {
        return elapsed;
    }

    /** The nanoseconds that it should have taken. */
    public long planned() {
        return (long) (played / speed);
    }

    private void awaitTime(long next) throws IOException {
        if (!started) {
            started = true;
            startedAt = timer.now();
            time = next;
        }
        played += Math.max(0, next - time);
        time = next;
        long due = planned();
        if (due > elapsed) {
            elapsed = timer.now() - startedAt;
        }
        while (due > elapsed) {
            outlet.flush();
            timer.sleep(Math.max(SHORTEST_SLEEP, Math.min(due - elapsed, HEARTBEAT)));
            long before = elapsed;
            elapsed = timer.now() - startedAt;
            if (due > elapsed && elapsed - before >= HEARTBEAT / 2) {
                outlet.clock(next - (played - (long) (elapsed * speed)));
            }
        }
    }
}
