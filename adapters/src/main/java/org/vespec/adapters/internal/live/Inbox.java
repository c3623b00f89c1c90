package org.vespec.adapters.internal.live;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.LossWindows;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.clock.SenderClock;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.Timing;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;

/**
 * Where the thread that reads a device meets the thread that feeds the pipeline. Packets, clock readings and losses
 * get their order and their times here, under one lock, so no reading can overtake a packet.
 */
final class Inbox implements DeviceListener {
    /** About a quarter of a million MVB frames: seven seconds at line rate. */
    static final int BATCHES = 4096;

    /** What was sent just before a request to stop gets this long to arrive. */
    static final long LINGER = 100_000_000;

    /** Deadlines start at packets, so no rule can notice a bus that is silent from the start. */
    static final long FIRST_PACKET_PATIENCE = 10_000_000_000L;

    /** Shorter pauses happen on any busy machine. */
    private static final long NOTABLE_PAUSE = 100_000_000;

    /** Each reading wakes the monitor's thread, which an idle run should seldom do. */
    private static final long CLOCK_STEP = 25_000_000;

    private final InputDevice device;
    private final LiveOptions options;
    private final HostClock host;
    private final PacketQueue queue;
    private final PendingMessages ledger = new PendingMessages();
    private final LossWindows lossWindows = new LossWindows();
    private final long startedAt;

    private InputInfo input = InputInfo.NONE;
    private @Nullable SenderClock sender;
    private boolean described;
    private long latency;

    private long packets;

    /** The latest time that the monitor was given, of a packet or of the clock. */
    private long latest = -1;

    private boolean markPending;
    private boolean inDoubt;
    private boolean lossAhead;
    private boolean connected;
    private long connectedAt;
    private long stopAt = Long.MAX_VALUE;
    private boolean saidNoInput;
    private boolean ended;

    Inbox(InputDevice device, LiveOptions options, HostClock host, int batches) {
        this.device = device;
        this.options = options;
        this.host = host;
        queue = new PacketQueue(batches);
        startedAt = host.trueTime();
    }

    @Override
    public synchronized void describe(String format, Timing timing, long uncertainty, List<String> blindSpots) {
        if (!described) {
            described = true;
            latency = options.latency() > 0 ? options.latency() : timing.defaultLatency();
            advance();
            host.fitTickTo(latency);
            sender = timing.isArrival() ? null : new SenderClock(latency, timing == Timing.UPTIME);
            input = new InputInfo(device.name(), format, true, timing.uncertainty(latency), blindSpots);
        }
        if (uncertainty > input.timeUncertainty() || !input.blindSpots().containsAll(blindSpots)) {
            List<String> all = Stream.concat(input.blindSpots().stream(), blindSpots.stream())
                    .distinct()
                    .toList();
            input = new InputInfo(
                    input.name(), input.format(), true, Math.max(uncertainty, input.timeUncertainty()), all);
        }
    }

    @Override
    public synchronized void packet(byte[] bytes, int offset, int length) {
        if (awaitRoom(length)) {
            advance();
            if (sender == null) {
                add(host.now(), bytes, offset, length);
            } else {
                unreadable(device.name(), "a packet without a time, after packets with times");
            }
        }
    }

    @Override
    public synchronized void packet(long time, byte[] bytes, int offset, int length) {
        if (awaitRoom(length)) {
            if (sender == null) {
                unreadable(device.name(), "a packet with a time, after packets without");
            } else {
                add(observe(sender, time), bytes, offset, length);
            }
        }
    }

    @Override
    public synchronized void senderClock(long time) {
        if (sender != null && !ended) {
            long mapped = observe(sender, time);
            if (mapped > latest) {
                declare(mapped);
            }
        }
    }

    @Override
    public synchronized void keptAlive(long nanos) {
        if (sender != null) {
            sender.vouched(nanos);
        }
    }

    @Override
    public synchronized void lost(Loss kind, long count) {
        if (!ended) {
            markPending = true;
            count(kind, count);
        }
    }

    @Override
    public synchronized void lostAhead(long count) {
        if (!ended) {
            // Under lasting overload we never catch up, and the gaps are all around.
            markPending |= lossAhead;
            lossAhead = true;
            count(Loss.KERNEL, count);
        }
    }

    @Override
    public synchronized void caughtUp() {
        markPending |= lossAhead;
        lossAhead = false;
    }

    @Override
    public synchronized void unreadable(String place, String cause) {
        if (!ended) {
            ledger.post(listener -> listener.unreadable(place, cause));
            lost(Loss.BAD_FRAME, 1);
        }
    }

    @Override
    public synchronized void skipped(String what, long count) {
        ledger.count(what, count);
    }

    @Override
    public synchronized void notice(String text) {
        ledger.post(listener -> listener.notice(device.name() + ": " + text));
    }

    synchronized void setConnected(boolean isConnected) {
        advance();
        connected = isConnected;
        connectedAt = host.now();
    }

    /** Wakes the pipeline's thread, once for all that a read delivered. */
    synchronized void flush() {
        if (!queue.isEmpty()) {
            notifyAll();
        }
    }

    /** Ends the input in a moment. */
    synchronized void stop() {
        advance();
        stopAt = Math.min(stopAt, host.now() + LINGER);
    }

    /** Ends the input now; what is waiting is still delivered. */
    synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized boolean isEnding() {
        return ended || stopAt != Long.MAX_VALUE;
    }

    synchronized boolean hasEnded() {
        return ended;
    }

    /** Waits one tick at most. */
    synchronized void await() throws InterruptedException {
        if (queue.isEmpty() && !ended) {
            TimeUnit.NANOSECONDS.timedWait(this, host.tick());
        }
    }

    /** Fills an empty batch with what is waiting, if anything is; false once nothing more will come. */
    synchronized boolean take(PacketBatch batch) {
        tick();
        if (queue.isEmpty() && ended) {
            return false;
        }
        batch.input = input;
        if (!queue.isEmpty()) {
            queue.take(batch);
            if (device.canWait()) {
                notifyAll();
            }
        }
        return true;
    }

    synchronized void putBack(PacketBatch batch) {
        queue.putBack(batch);
    }

    synchronized List<Consumer<SourceListener>> takeMessages() {
        return ledger.takeMessages();
    }

    synchronized LiveStatus status() {
        return new LiveStatus(connected, packets, ledger.losses());
    }

    LossWindows lossWindows() {
        return lossWindows;
    }

    private void tick() {
        if (ended) {
            return;
        }
        advance();
        if (packets == 0 && !saidNoInput && host.trueTime() - startedAt >= FIRST_PACKET_PATIENCE) {
            saidNoInput = true;
            notice(
                    "no packet has come yet, so no rule is being checked; check the wiring, the address and the protocol");
        }
        boolean isLast = host.now() >= stopAt || host.trueTime() - startedAt >= options.duration();
        long safe = safeTime();
        if (isLast ? safe > latest : options.hasDeadlines() && safe >= latest + CLOCK_STEP) {
            declare(safe);
        }
        if (isLast) {
            end();
        }
    }

    private void declare(long time) {
        latest = time;
        queue.addClock(time);
        if (sender != null) {
            sender.declare(time);
        }
    }

    /** The time before which no packet can still be on its way, or -1. Nothing is known of a bus that we cannot hear. */
    private long safeTime() {
        if (packets == 0 || !connected || host.now() - connectedAt < latency) {
            return -1;
        }
        return sender == null ? host.now() - latency : sender.safeTime();
    }

    private void advance() {
        long before = host.now();
        long pause = host.advance();
        if (sender != null) {
            sender.listened(connected ? host.now() - before : 0);
        } else if (pause >= NOTABLE_PAUSE && packets > 0) {
            ledger.count("ms left out of arrival times, because the monitor was held up", pause / 1_000_000);
            doubt();
        }
    }

    private long observe(SenderClock clock, long time) {
        advance();
        switch (clock.observe(time, host.trueTime())) {
            case NONE -> {}
            case RESTARTED -> lost(Loss.RESTART, 1);
            case STEPPED ->
                suspect("steps of the sender's clock", "its clock leapt ahead; times go on without the leap");
            case LATE ->
                suspect(
                        "packets that came after their time was taken for silent",
                        "a packet took longer than expected, so a deadline may have passed too early; now allowing "
                                + clock.latency() / 1_000_000 + " ms. Set --latency if this recurs");
        }
        return clock.map(time);
    }

    private void suspect(String what, String text) {
        doubt();
        ledger.count(what, 1);
        if (ledger.isDue(what, host.trueTime())) {
            notice(text);
        }
    }

    private void count(Loss kind, long count) {
        doubt();
        long total = ledger.lose(kind, count);
        // A lost connection has a message of its own, with the cause.
        if (kind != Loss.DISCONNECT && ledger.isDue(kind, host.trueTime())) {
            notice("loss: " + kind.phrase() + ": " + total + " so far");
        }
    }

    private void doubt() {
        if (!inDoubt) {
            inDoubt = true;
            lossWindows.open(latest);
        }
    }

    /** Holds back a sender that can wait. False if the input has ended. */
    private boolean awaitRoom(int length) {
        while (device.canWait() && !ended && !queue.hasRoomFor(length)) {
            try {
                notifyAll();
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return !ended;
    }

    private void add(long time, byte[] bytes, int offset, int length) {
        if (!queue.hasRoomFor(length)) {
            lost(Loss.OVERFLOW, 1);
            return;
        }
        int marks = 0;
        if (canCarryMark(bytes, offset, length)) {
            if ((bytes[offset] & Mvb.LOST_BEFORE) != 0) {
                count(Loss.DEVICE, 1);
            }
            marks = markPending ? Mvb.LOST_BEFORE : 0;
            markPending = false;
        }
        queue.add(time, bytes, offset, length, marks);
        latest = Math.max(latest, time);
        if (inDoubt && !lossAhead) {
            inDoubt = false;
            lossWindows.close(latest);
        }
        if (++packets == options.stopAfter()) {
            end();
        }
    }

    /** Only an MVB frame has a bit for it; another protocol's first byte must stay as it is. */
    private static boolean canCarryMark(byte[] bytes, int offset, int length) {
        return Mvb.isFrameSize(true, length - 1) && (bytes[offset] & ~Mvb.FLAGS) == 0;
    }
}
