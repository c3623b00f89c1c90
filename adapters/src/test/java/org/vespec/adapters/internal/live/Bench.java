package org.vespec.adapters.internal.live;

import java.util.HexFormat;
import java.util.List;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.RingSize;

/** An inbox on a clock that the test moves, with no threads. */
final class Bench {
    static final long MS = 1_000_000;
    static final long SECOND = 1000 * MS;
    static final long DATE = 1_700_000_000 * SECOND;
    static final String POLL = "000001";
    static final String MARKED_POLL = "020001";

    private static final Device UNUSED_DEVICE = new Device() {
        @Override
        public String name() {
            return "bench";
        }

        @Override
        public Connection open(Intake intake) {
            throw new AssertionError("the test feeds the inbox itself");
        }
    };

    final Inbox inbox;
    final Seen seen = new Seen();
    private final PacketBatch batch = RingSize.LIVE.newBatch();
    private long elapsed;
    private boolean ended;

    Bench() {
        this(LiveOptions.DEFAULT, Inbox.BATCHES);
    }

    Bench(LiveOptions options, int batches) {
        this(UNUSED_DEVICE, options, batches);
    }

    Bench(Device device, LiveOptions options, int batches) {
        inbox = new Inbox(device, options, new HostClock(() -> elapsed, DATE), batches);
        inbox.setConnected(true);
    }

    static Bench of(Timing timing) {
        return new Bench().timed(timing);
    }

    Bench timed(Timing timing) {
        inbox.describe("test", timing, List.of());
        return this;
    }

    long elapsed() {
        return elapsed;
    }

    void send(String hex) {
        byte[] packet = HexFormat.of().parseHex(hex);
        inbox.packet(packet, 0, packet.length);
    }

    void send(long time, String hex) {
        byte[] packet = HexFormat.of().parseHex(hex);
        inbox.packet(time, packet, 0, packet.length);
    }

    /** Time passes while the process runs. */
    void run(long nanos) {
        for (long left = nanos; left > 0; left -= HostClock.FINEST_TICK) {
            elapsed += Math.min(left, HostClock.FINEST_TICK);
            drain();
        }
    }

    /** Time passes while the process is stopped. */
    void pause(long nanos) {
        elapsed += nanos;
    }

    Seen drain() {
        do {
            batch.clear();
            ended = !inbox.take(batch);
            if (!ended) {
                seen.add(batch);
            }
        } while (batch.count > 0 || batch.clock != PacketBatch.NO_CLOCK);
        inbox.takeMessages().forEach(message -> message.accept(seen));
        return seen;
    }

    boolean hasEnded() {
        return ended;
    }

    long losses(Loss kind) {
        return inbox.status().losses().get(kind);
    }

    boolean isInDoubt(long time) {
        return inbox.doubts().touch(time, time);
    }
}
