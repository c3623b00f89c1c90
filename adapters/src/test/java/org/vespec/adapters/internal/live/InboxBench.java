package org.vespec.adapters.internal.live;

import java.util.HexFormat;
import java.util.List;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.RingSize;

/** An inbox on a clock that the test moves, with no threads. */
public final class InboxBench {
    public static final long MS = 1_000_000;
    public static final long SECOND = 1000 * MS;
    public static final long DATE = 1_700_000_000 * SECOND;
    public static final String POLL = "000001";
    public static final String MARKED_POLL = "020001";

    static final InputDevice UNUSED_DEVICE = new InputDevice() {
        @Override
        public String name() {
            return "bench";
        }

        @Override
        public Connection open(DeviceListener intake) {
            throw new AssertionError("the test feeds the inbox itself");
        }
    };

    public final Inbox inbox;
    public final SourceOutput seen = new SourceOutput();
    private final PacketBatch batch = RingSize.LIVE.newBatch();
    private long elapsed;
    private boolean ended;

    public InboxBench() {
        this(LiveOptions.DEFAULT, Inbox.BATCHES);
    }

    public InboxBench(LiveOptions options, int batches) {
        this(UNUSED_DEVICE, options, batches);
    }

    public InboxBench(InputDevice device, LiveOptions options, int batches) {
        inbox = new Inbox(device, options, new HostClock(() -> elapsed, DATE), batches);
        inbox.setConnected(true);
    }

    public static InboxBench of(Timing timing) {
        return new InboxBench().timed(timing);
    }

    public InboxBench timed(Timing timing) {
        inbox.describe("test", timing, List.of());
        return this;
    }

    public long elapsed() {
        return elapsed;
    }

    public void send(String hex) {
        byte[] packet = HexFormat.of().parseHex(hex);
        inbox.packet(packet, 0, packet.length);
    }

    public void send(long time, String hex) {
        byte[] packet = HexFormat.of().parseHex(hex);
        inbox.packet(time, packet, 0, packet.length);
    }

    /** Time passes while the process runs. */
    public void run(long nanos) {
        for (long left = nanos; left > 0; left -= HostClock.FINEST_TICK) {
            elapsed += Math.min(left, HostClock.FINEST_TICK);
            drain();
        }
    }

    /** Time passes while the process is stopped. */
    public void pause(long nanos) {
        elapsed += nanos;
    }

    public SourceOutput drain() {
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

    public LiveStatus status() {
        return inbox.status();
    }

    public boolean hasEnded() {
        return ended;
    }

    public long losses(Loss kind) {
        return inbox.status().losses().get(kind);
    }

    public boolean isInDoubt(long time) {
        return inbox.lossWindows().touch(time, time);
    }
}
