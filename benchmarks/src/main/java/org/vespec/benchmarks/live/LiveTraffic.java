package org.vespec.benchmarks.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.vespec.adapters.internal.live.play.PlayTarget;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.bus.BusScenario;

/** A simulated bus at line rate, repeated without end. One reply in 500 is damaged or missing, in turn. */
final class LiveTraffic {
    private static final long FRAME_NANOS = 26_000;
    static final double LINE_RATE = 1e9 / FRAME_NANOS;

    private static final int TELEGRAMS = 73 * 1000;
    private static final int FAULT_PERIOD = 500;

    /** As in {@code vespec play}: what falls due within this time shares a datagram. */
    private static final long SLEEP_NANOS = 250_000;

    /** Far more than the monitor can have waiting. */
    private static final int REMEMBERED = 1 << 22;

    private final List<byte[]> frames = new ArrayList<>();
    private final AtomicLongArray sentAt = new AtomicLongArray(REMEMBERED);
    private long slots;
    private long packets;
    private long faults;

    LiveTraffic() throws IOException {
        long length = 2 * TELEGRAMS * FRAME_NANOS;
        BusScenario.SCENARIO
                .plan()
                .duration(2 * length)
                .with("line-rate", "1")
                .prepare()
                .runUntil(
                        2 * length,
                        (time, bytes, offset, size) -> frames.add(Arrays.copyOfRange(bytes, offset, offset + size)));
        frames.subList(2 * TELEGRAMS, frames.size()).clear();
    }

    /** Sends for so long at a multiple of line rate, and returns by how many seconds it fell behind. */
    double send(PlayTarget outlet, double seconds, double multiple, boolean datagramEach) throws IOException {
        long start = System.nanoTime();
        long total = 2 * Math.round(seconds * multiple * LINE_RATE / 2);
        for (long done = 0; done < total; ) {
            long now = System.nanoTime();
            long due = Math.min(total, (long) ((double) (now - start) * multiple / FRAME_NANOS));
            for (; done < due; done++) {
                sendNext(outlet, datagramEach ? System.nanoTime() : now);
                if (datagramEach) {
                    outlet.flush();
                }
            }
            outlet.flush();
            LockSupport.parkNanos(SLEEP_NANOS);
        }
        return (System.nanoTime() - start) / 1e9 - seconds;
    }

    long packets() {
        return packets;
    }

    /** Each breaks one rule once. */
    long faults() {
        return faults;
    }

    /** The reading of {@link System#nanoTime} from just before this packet was sent. */
    long sentAt(long packet) {
        return sentAt.get((int) (packet % REMEMBERED));
    }

    private void sendNext(PlayTarget outlet, long now) throws IOException {
        long slot = slots++;
        byte[] frame = frames.get((int) (slot % frames.size()));
        if (slot % (2 * FAULT_PERIOD) == FAULT_PERIOD + 1) {
            if (faults++ % 2 == 0) {
                return;
            }
            frame = frame.clone();
            frame[0] |= Mvb.DAMAGED;
        }
        sentAt.lazySet((int) (++packets % REMEMBERED), now);
        outlet.write(slot * FRAME_NANOS, frame, 0, frame.length);
    }
}
