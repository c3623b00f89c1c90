package org.vespec.adapters.internal.live;

import org.vespec.adapters.internal.io.LossWindows;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.clock.SenderClock;
import org.vespec.adapters.internal.live.device.Loss;

/** Counts what a live source has lost or mistimed, says so now and then, and keeps when it was. Not thread-safe. */
final class LossAccount {
    final PendingMessages messages = new PendingMessages();
    final LossWindows windows = new LossWindows();

    private final String deviceName;
    private final HostClock host;

    /** The latest time that the monitor was given, of a packet or of the clock. */
    private long latest = -1;

    private boolean isWindowOpen;

    LossAccount(String deviceName, HostClock host) {
        this.deviceName = deviceName;
        this.host = host;
    }

    long latest() {
        return latest;
    }

    /** @param endsLoss whether this is a packet with no loss still ahead of it */
    void reach(long time, boolean endsLoss) {
        latest = Math.max(latest, time);
        if (isWindowOpen && endsLoss) {
            isWindowOpen = false;
            windows.close(latest);
        }
    }

    void lose(Loss kind, long count) {
        openWindow();
        long total = messages.lose(kind, count);
        // A lost connection has a message of its own, with the cause.
        if (kind != Loss.DISCONNECT && messages.isDue(kind, host.trueTime())) {
            notice("loss: " + kind.phrase() + ": " + total + " so far");
        }
    }

    void unreadable(String place, String cause) {
        messages.post(listener -> listener.unreadable(place, cause));
        lose(Loss.BAD_FRAME, 1);
    }

    void clockChanged(SenderClock.Change change, long latency) {
        switch (change) {
            case NONE -> {}
            case RESTARTED -> lose(Loss.RESTART, 1);
            case STEPPED ->
                mistimed("steps of the sender's clock", "its clock leapt ahead; times go on without the leap");
            case LATE ->
                mistimed(
                        "packets that came after their time was taken for silent",
                        "a packet took longer than expected, so a deadline may have passed too early; now allowing "
                                + latency / 1_000_000 + " ms. Set --latency if this recurs");
        }
    }

    void paused(long nanos) {
        messages.count("ms left out of arrival times, because the monitor was held up", nanos / 1_000_000);
        openWindow();
    }

    void notice(String text) {
        messages.post(listener -> listener.notice(deviceName + ": " + text));
    }

    private void mistimed(String what, String text) {
        openWindow();
        messages.count(what, 1);
        if (messages.isDue(what, host.trueTime())) {
            notice(text);
        }
    }

    private void openWindow() {
        if (!isWindowOpen) {
            isWindowOpen = true;
            windows.open(latest);
        }
    }
}
