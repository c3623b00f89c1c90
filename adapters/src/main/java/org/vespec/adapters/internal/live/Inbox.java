package org.vespec.adapters.internal.live;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.vespec.adapters.internal.io.LossWindows;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.clock.LiveTimeline;
import org.vespec.adapters.internal.live.clock.SenderClock;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;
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

    /** A busy host, or sender, may leave so long between a poll and its reply. It is no sign that one was missed. */
    private static final long ARRIVAL_JITTER = 100_000_000;

    private final InputDevice device;
    private final LiveOptions options;
    private final HostClock host;
    private final PacketQueue queue;
    private final LossAccount account;
    private final LiveTimeline timeline;
    private final long startedAt;

    private InputInfo input = InputInfo.NONE;

    /** What the device last said of itself, and the uncertainty that the kind of its times adds. */
    private InputInfo stated = InputInfo.NONE;

    private long uncertainty;
    private long jitter;

    private long packets;

    private boolean overflowed;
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
        account = new LossAccount(device.name(), host);
        timeline = new LiveTimeline(host, options.latency(), new Timed());
        startedAt = host.trueTime();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A device repeats itself with one object, for each packet.
    public synchronized void describe(Timing timing, InputInfo traits) {
        if (traits != stated) {
            stated = traits;
            updateInput();
            advance();
        }
        timeline.offer(timing);
    }

    @Override
    public synchronized void expectStrayLines() {
        timeline.expectStrayLines();
    }

    @Override
    public synchronized void packet(byte[] bytes, int offset, int length) {
        if (awaitRoom(length)) {
            advance();
            timeline.untimed(bytes, offset, length);
        }
    }

    @Override
    public synchronized void telegram(byte[] poll, byte[] reply, int replyLength) {
        if (awaitRoom(poll.length + replyLength)) {
            advance();
            timeline.untimed(poll, 0, poll.length);
            timeline.untimed(reply, 0, replyLength);
        }
    }

    @Override
    public synchronized void packet(long time, byte[] bytes, int offset, int length) {
        if (awaitRoom(length)) {
            advance();
            timeline.timed(time, bytes, offset, length);
        }
    }

    @Override
    public synchronized void senderClock(long time) {
        if (!ended) {
            advance();
            long mapped = timeline.reading(time);
            if (mapped > account.latest()) {
                declare(mapped);
            }
        }
    }

    @Override
    public synchronized void keptAlive(long nanos) {
        SenderClock sender = timeline.sender();
        if (sender != null) {
            sender.vouched(nanos);
        }
    }

    @Override
    public synchronized void lost(Loss kind, long count) {
        if (!ended) {
            timeline.markLoss();
            account.lose(kind, count);
        }
    }

    @Override
    public synchronized void lostAhead(long count) {
        if (!ended) {
            // Under lasting overload we never catch up, and the gaps are all around.
            caughtUp();
            lossAhead = true;
            account.lose(Loss.KERNEL, count);
        }
    }

    @Override
    public synchronized void caughtUp() {
        if (lossAhead) {
            timeline.markLoss();
        }
        lossAhead = false;
    }

    @Override
    public synchronized void unreadable(String place, String cause) {
        if (!ended) {
            timeline.markBadLine();
            account.unreadable(place, cause);
        }
    }

    @Override
    public synchronized void skipped(String what, long count) {
        account.messages.count(what, count);
    }

    @Override
    public synchronized void notice(String text) {
        account.notice(text);
    }

    synchronized void setConnected(boolean isConnected) {
        advance();
        connected = isConnected;
        connectedAt = host.now();
        SenderClock sender = timeline.sender();
        if (sender != null && !isConnected) {
            sender.disconnected();
        }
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
        timeline.release(true);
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
        return account.messages.takeMessages();
    }

    synchronized LiveStatus status() {
        return new LiveStatus(connected, packets, account.messages.losses());
    }

    LossWindows lossWindows() {
        return account.windows;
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
        timeline.release(isLast);
        // Nothing is known of a bus that we cannot hear.
        long safe = connected ? timeline.safeTime(connectedAt) : -1;
        if (isLast ? safe > account.latest() : options.hasDeadlines() && safe >= account.latest() + CLOCK_STEP) {
            declare(safe);
        }
        if (isLast) {
            end();
        }
    }

    private void declare(long time) {
        account.reach(time, false);
        queue.addClock(time);
        SenderClock sender = timeline.sender();
        if (sender != null) {
            sender.declare(time);
        }
    }

    private void advance() {
        long before = host.now();
        long pause = host.advance();
        SenderClock sender = timeline.sender();
        if (sender != null) {
            sender.listened(connected ? host.now() - before : 0);
        } else if (pause >= NOTABLE_PAUSE && packets > 0) {
            account.paused(pause);
        }
    }

    /** What a source cannot show only adds up, also over a new connection. */
    private void updateInput() {
        Set<String> blindSpots = new LinkedHashSet<>(input.blindSpots());
        blindSpots.addAll(stated.blindSpots());
        InputInfo next = new InputInfo(
                device.name(),
                stated.format(),
                true,
                Math.max(uncertainty, stated.timeUncertainty()),
                List.copyOf(blindSpots),
                Math.max(jitter, stated.timeStep()),
                stated.sampleRate());
        input = next.equals(input) ? input : next;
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

    private final class Timed implements LiveTimeline.Listener {
        @Override
        public void onTiming(Timing timing, long latency) {
            uncertainty = timing.uncertainty(latency);
            jitter = uncertainty > 0 ? ARRIVAL_JITTER : 0;
            updateInput();
        }

        @Override
        public void onPacket(long time, byte[] bytes, int offset, int length, boolean isAfterLoss) {
            if (ended) {
                return;
            }
            if (!queue.hasRoomFor(length) && !device.canWait()) {
                overflowed = true;
                account.lose(Loss.OVERFLOW, 1);
                return;
            }
            boolean isMarked = options.isMvb()
                    && Mvb.isShapedLikeFrame(bytes, offset, length)
                    && (bytes[offset] & Mvb.LOST_BEFORE) != 0;
            if (isMarked && !isAfterLoss) {
                account.lose(Loss.DEVICE, 1);
            }
            queue.add(time, bytes, offset, length, isAfterLoss || isMarked || overflowed);
            overflowed = false;
            account.reach(time, !lossAhead);
            if (++packets == options.stopAfter()) {
                ended = true;
                Inbox.this.notifyAll();
            }
        }

        @Override
        public void onUnreadable(String cause) {
            if (!ended) {
                account.unreadable(device.name(), cause);
            }
        }

        @Override
        public void onChange(SenderClock.Change change, long latency) {
            account.clockChanged(change, latency);
        }
    }
}
